import { expect } from 'storybook/test'
import preview from '#.storybook/preview'
import { Pitfall, pitfallSides } from '#stories/support/demo/pitfall'
import { defineNetwork } from '#stories/support/network/network'
import { createTravelBackend } from './backend'
import { button, expectFigure, items } from './checks'
import { Pipeline } from './pipeline'
import { countsFares, FareGate, swallowsFares } from './pitfalls/forgotten-next'
import { Receipts, reporterFirst, reporterLast } from './pitfalls/wrong-order'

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
  name: 'A function stops at the thunk, and its actions start from the top',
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
        'Thunk Kept it',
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
  name: 'A report that fails is not reported',
  tags: ['behaviour'],
  async play({ canvas, context, userEvent }) {
    await userEvent.click(button(canvas, 'Refuse reports'))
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
  name: 'Pitfall: middleware in the wrong order',
  tags: ['pitfall'],
  render: (_, context) => (
    <Pitfall
      why="Print a receipt: the thunk middleware runs a function and passes nothing on, so a reporter placed after it never sees the crash."
      broken={<Receipts network={otherTravel(context)} create={reporterLast} />}
      fixed={<Receipts network={travel(context)} create={reporterFirst} />}
    />
  ),
  async play({ canvasElement, context, step, userEvent }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    await step('The broken version crashes, and nobody hears', async () => {
      await userEvent.click(button(broken, 'Print a receipt'))
      await otherTravel(context).settled()
      await expectFigure(broken, 'Crashes', 1)
      await expectFigure(broken, 'Reports sent', 0)
    })
    await step('The fixed version reports it', async () => {
      await userEvent.click(button(fixed, 'Print a receipt'))
      await travel(context).settled()
      await expectFigure(fixed, 'Reports sent', 1)
    })
  },
})

export const ForgottenNext = meta.story({
  name: 'Pitfall: a forgotten next',
  tags: ['pitfall'],
  render: () => (
    <Pitfall
      why="Pay a fare: a middleware that handles an action without calling next swallows it, and there is no error to say so."
      broken={<FareGate analytics={swallowsFares} />}
      fixed={<FareGate analytics={countsFares} />}
    />
  ),
  async play({ canvasElement, step, userEvent }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    await step('The broken version counts the fare and never charges it', async () => {
      await userEvent.click(button(broken, 'Pay a fare'))
      await expectFigure(broken, 'Fares counted', 1)
      await expectFigure(broken, 'Balance', '£12.40')
    })
    await step('The fixed version does both', async () => {
      await userEvent.click(button(fixed, 'Pay a fare'))
      await expectFigure(fixed, 'Fares counted', 1)
      await expectFigure(fixed, 'Balance', '£9.60')
    })
  },
})
