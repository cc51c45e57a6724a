import { expect } from 'storybook/test'
import { withClock } from 'react-pattern-catalog/mocks'
import preview from '#.storybook/preview'
import { Demo } from '#stories/support/demo/layout'
import { Pitfall, pitfallSides } from '#stories/support/demo/pitfall'
import { defineNetwork } from '#stories/support/network/network'
import { RequestLog } from '#stories/support/network/request-log'
import { createTravelBackend } from '../backend'
import { button, expectStat, items, panel } from '../checks'
import { brokenRootSaga, fixedRootSaga, TicketMachine } from '../pitfalls/uncaught-error'
import { ThreeWays } from './three-ways'
import { Timeline } from './timeline'

const travel = defineNetwork(createTravelBackend)
const APPROACHES = ['Thunk', 'Saga', 'Listener']

const meta = preview.meta({
  title: 'State/Redux Middleware/Side Effects',
  parameters: { controls: { disable: true } },
  render: (_, context) => (
    <Demo width="wide">
      <ThreeWays apiUrl={travel(context).url} />
      <RequestLog network={travel(context)} />
    </Demo>
  ),
})

export const HandsOn = meta.story({ name: 'Hands-on' })

export const Watchers = meta.story({
  name: 'Hands-on: takeEvery, takeLatest and takeLeading',
  render: () => (
    <Demo width="medium">
      <Timeline startWithBurst />
    </Demo>
  ),
})

export const NewestWins = meta.story({
  name: 'Thunk, saga and listener all abort the older request and show the newest response',
  tags: ['behaviour'],
  async play({ canvas, canvasElement, context, step, userEvent }) {
    const network = travel(context)
    await step('Oxford is chosen while Brighton is still loading', async () => {
      const slow = APPROACHES.map(() => network.holdNextResponse('fare'))
      await userEvent.click(button(canvas, 'Brighton'))
      await Promise.all(slow.map(({ reached }) => reached))
      await userEvent.click(button(canvas, 'Oxford'))
      for (const response of slow) await response.release()
    })
    for (const approach of APPROACHES) {
      await step(`${approach}: only Oxford’s fare arrives`, async () => {
        const scope = panel(canvasElement, approach)
        await expectStat(scope, 'To Oxford', '£32.60')
        await expect(items(scope, 'Actions')).toEqual([
          'fare/requested',
          'fare/requested',
          'fare/found',
        ])
      })
    }
    const aborted = network.requests('fare').filter(({ outcome }) => outcome === 'aborted')
    await expect(aborted.map(({ path }) => path)).toEqual(APPROACHES.map(() => '/fares/Brighton'))
  },
})

export const Failure = meta.story({
  name: 'Thunk, saga and listener all show an error, then recover',
  tags: ['behaviour'],
  async play({ canvas, canvasElement, userEvent }) {
    const panels = APPROACHES.map((approach) => panel(canvasElement, approach))
    await userEvent.click(button(canvas, 'Keswick'))
    for (const scope of panels) {
      await expect(await scope.findByRole('alert')).toHaveTextContent('No trains run to Keswick')
    }
    await userEvent.click(button(canvas, 'Cambridge'))
    for (const scope of panels) await expectStat(scope, 'To Cambridge', '£28.90')
  },
})

export const Burst = meta.story({
  name: 'takeEvery, takeLatest and takeLeading handle rapid clicks differently',
  tags: ['behaviour'],
  render: () => (
    <Demo width="medium">
      <Timeline />
    </Demo>
  ),
  play: ({ canvas, step, userEvent }) =>
    withClock(async (clock) => {
      await userEvent.click(button(canvas, 'Play a burst'))
      await clock.advance(2500)
      for (const [watcher, outcomes] of Object.entries({
        takeEvery: 'Finished, Finished, Finished, Finished',
        takeLatest: 'Cancelled, Cancelled, Finished, Finished',
        takeLeading: 'Finished, Ignored, Ignored, Finished',
      })) {
        await step(`${watcher}: ${outcomes}`, () =>
          expect(items(canvas, watcher).join(', ')).toBe(outcomes),
        )
      }
      await step('After a pause, a click starts a new timeline', async () => {
        await clock.advance(2500)
        await userEvent.click(button(canvas, 'Click once'))
        await expect(items(canvas, 'takeLeading')).toEqual(['Running'])
      })
    }),
})

export const UncaughtError = meta.story({
  name: 'Pitfall: every saga stops after one error',
  tags: ['pitfall'],
  render: () => (
    <Pitfall
      why="Print a receipt, then pay a fare: an error that no saga catches bubbles up to the root saga, which cancels all its other children."
      broken={<TicketMachine root={brokenRootSaga} />}
      fixed={<TicketMachine root={fixedRootSaga} />}
    />
  ),
  async play({ canvasElement, step, userEvent }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    await step('On both sides, a fare is paid, a receipt fails, and a fare is tried', async () => {
      for (const side of [broken, fixed]) {
        await userEvent.click(button(side, 'Pay a fare'))
        await userEvent.click(button(side, 'Print a receipt'))
        await expect(side.getByRole('alert')).toHaveTextContent('The receipt has no template.')
        await userEvent.click(button(side, 'Pay a fare'))
      }
    })
    await step('The broken version has stopped listening', async () => {
      await expectStat(broken, 'Sagas', 'Stopped')
      await expectStat(broken, 'Balance', '£9.60')
    })
    await step('The fixed version took the second fare', async () => {
      await expectStat(fixed, 'Sagas', 'Running')
      await expectStat(fixed, 'Balance', '£6.80')
    })
  },
})
