import { expect } from 'storybook/test'
import preview from '#.storybook/preview'
import { Pitfall, pitfallSides } from '#stories/support/demo/pitfall'
import { defineNetwork } from '#stories/support/network/network'
import { createTravelBackend } from './backend'
import { button, expectStat, items } from './checks'
import { Pipeline } from './pipeline/pipeline'
import { fixedAnalytics, FareGate, brokenAnalytics } from './pitfalls/forgotten-next'
import { Receipts, createFixedStore, createBrokenStore } from './pitfalls/wrong-order'

const travel = defineNetwork(createTravelBackend)
const otherTravel = defineNetwork(createTravelBackend)

const meta = preview.meta({
  title: 'State/Redux Middleware',
  parameters: { controls: { disable: true } },
  render: (_, context) => <Pipeline network={travel(context)} />,
})

export const HandsOn = meta.story({ name: 'Hands-on' })

export const PlainAction = meta.story({
  name: 'An action passes through each middleware to the reducer',
  tags: ['behaviour'],
  async play({ canvas, userEvent }) {
    await userEvent.click(button(canvas, 'Pay a fare'))
    await expect(
      await canvas.findByRole('row', { name: 'balance (changed) 1240 960' }),
    ).toBeVisible()
    await expect(items(canvas, 'Stages')).toEqual([
      'Crash reporter Passed it on',
      'Thunk Passed it on',
      'Logger Passed it on',
      'Reducer New state',
    ])
    await expect(items(canvas, 'Logged actions')).toEqual(['card/farePaid'])
  },
})

export const Thunk = meta.story({
  name: 'The thunk middleware runs a function, whose actions pass through every middleware',
  tags: ['behaviour'],
  async play({ canvas, context, step, userEvent }) {
    await step('One press makes three dispatches, and the logger sees two', async () => {
      await userEvent.click(button(canvas, 'Top up'))
      await travel(context).settled()
      const actions = ['card/topUpStarted', 'card/toppedUp']
      await expect(items(canvas, 'Dispatches')).toEqual(['a function', ...actions])
      await expect(items(canvas, 'Logged actions')).toEqual(actions)
    })
    await step('The function went no further than the thunk', async () => {
      await userEvent.click(button(canvas, 'a function'))
      await expect(items(canvas, 'Stages').slice(1)).toEqual([
        'Thunk Handled it',
        'Logger Not reached',
        'Reducer Not reached',
      ])
    })
  },
})

export const Crash = meta.story({
  name: 'A crash is reported without its secrets',
  tags: ['behaviour'],
  async play({ canvas, context, userEvent }) {
    await userEvent.click(button(canvas, 'Redeem a bad voucher'))
    await travel(context).settled()
    const reports = travel(context)
      .requests('report')
      .map(({ body }) => body)
    await expect(items(canvas, 'Stages').at(-1)).toBe('Reducer Threw')
    await expect(reports).toMatchObject([
      {
        message: 'There is no voucher SPRING24.',
        action: { type: 'card/voucherRedeemed', payload: { code: 'SPRING24' } },
        state: { balance: 1240 },
      },
    ])
    await expect(JSON.stringify(reports)).not.toMatch(/"4821"|tk_7f3a9c/)
  },
})

export const ReportFails = meta.story({
  name: 'A failed crash report does not cause another report',
  tags: ['behaviour'],
  async play({ canvas, context, userEvent }) {
    await userEvent.click(button(canvas, 'Reject reports'))
    await userEvent.click(button(canvas, 'Redeem a bad voucher'))
    await travel(context).settled()
    await expect(items(canvas, 'Dispatches')).toEqual([
      'card/voucherRedeemed',
      'crashReporter/failed',
    ])
    await expect(travel(context).requests('report')).toMatchObject([{ status: 503 }])
  },
})

export const WrongOrder = meta.story({
  name: 'Pitfall: a crash is never reported',
  tags: ['pitfall'],
  render: (_, context) => (
    <Pitfall
      why="Print a receipt: the thunk middleware runs a function and passes nothing on, so a reporter placed after it never sees the crash."
      broken={<Receipts network={otherTravel(context)} create={createBrokenStore} />}
      fixed={<Receipts network={travel(context)} create={createFixedStore} />}
    />
  ),
  async play({ canvasElement, context, step, userEvent }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    await step('The broken version crashes, and sends no report', async () => {
      await userEvent.click(button(broken, 'Print a receipt'))
      await otherTravel(context).settled()
      await expectStat(broken, 'Crashes', 1)
      await expectStat(broken, 'Reports sent', 0)
    })
    await step('The fixed version reports it', async () => {
      await userEvent.click(button(fixed, 'Print a receipt'))
      await travel(context).settled()
      await expectStat(fixed, 'Reports sent', 1)
    })
  },
})

export const ForgottenNext = meta.story({
  name: 'Pitfall: an action never reaches the reducer',
  tags: ['pitfall'],
  render: () => (
    <Pitfall
      why="Pay a fare: a middleware that handles an action without calling next swallows it, and there is no error to say so."
      broken={<FareGate analytics={brokenAnalytics} />}
      fixed={<FareGate analytics={fixedAnalytics} />}
    />
  ),
  async play({ canvasElement, step, userEvent }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    await step('The broken version counts the fare and never charges it', async () => {
      await userEvent.click(button(broken, 'Pay a fare'))
      await expectStat(broken, 'Fares counted', 1)
      await expectStat(broken, 'Balance', '£12.40')
    })
    await step('The fixed version does both', async () => {
      await userEvent.click(button(fixed, 'Pay a fare'))
      await expectStat(fixed, 'Fares counted', 1)
      await expectStat(fixed, 'Balance', '£9.60')
    })
  },
})
