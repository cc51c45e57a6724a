import { expect } from 'storybook/test'
import { faults, withClock, type Clock } from 'react-pattern-catalog/mocks'
import { defineNetwork } from '#stories/support/network/network'
import { press, type PlayContext } from '#stories/support/testing/play'
import { createExportBackend } from './backend'

export const server = defineNetwork(createExportBackend)

interface Rig {
  network: ReturnType<typeof server>
  clock: Clock
  pass: (ms: number) => Promise<void>
  expectSeen: (seen: { requests: number; percent: number; remark?: string }) => Promise<void>
}

/** Opens the status on a stopped clock. The first request has been answered when `run` starts. */
function withStatus(context: PlayContext, run: (rig: Rig) => Promise<void>): Promise<void> {
  const network = server(context)
  return withClock(async (clock) => {
    await press(context, 'Open the export')
    await network.settled()
    await run({
      network,
      clock,
      pass: (ms) => clock.advance(ms, network.settled),
      async expectSeen({ requests, percent, remark }) {
        await network.settled()
        await expect(network.requests('status')).toHaveLength(requests)
        await expect(context.canvas.getByText(`${percent}%`)).toBeVisible()
        if (remark) await expect(context.canvas.getByRole('status')).toHaveTextContent(remark)
      },
    })
  })
}

export const takesTurns = (context: PlayContext): Promise<void> =>
  withStatus(context, async ({ network, clock, pass, expectSeen }) => {
    await context.step('While a response is slow, nothing else is sent', async () => {
      const slow = network.holdNextResponse('status')
      await pass(9000)
      await expectSeen({ requests: 2, percent: 0 })
      await slow.release()
    })
    await context.step('The interval counts from the response', async () => {
      await pass(999)
      await expectSeen({ requests: 2, percent: 20 })
      await pass(1)
      await expectSeen({ requests: 3, percent: 40 })
    })
    await context.step('It stops at a final state', async () => {
      await pass(60_000)
      await expectSeen({ requests: 6, percent: 100, remark: 'on its way' })
      await expect(clock.pending()).toBe(0)
    })
    await context.step('A new export starts afresh', async () => {
      await press(context, 'Start a new export')
      await expectSeen({ requests: 7, percent: 0, remark: 'updates by itself' })
    })
  })

export const pauses = (context: PlayContext): Promise<void> =>
  withStatus(context, async ({ pass, expectSeen }) => {
    for (const [index, state] of ['Tab hidden', 'Offline'].entries()) {
      await context.step(`${state}: it pauses, and catches up at once on return`, async () => {
        await press(context, state, 'checkbox')
        await pass(60_000)
        await expectSeen({ requests: index + 1, percent: index * 20, remark: 'Paused' })
        await press(context, state, 'checkbox')
        await expectSeen({ requests: index + 2, percent: index * 20 + 20 })
      })
    }
  })

export const backsOff = (context: PlayContext): Promise<void> =>
  withStatus(context, async ({ network, pass, expectSeen }) => {
    await pass(1000)
    await context.step('The waits grow, and the last good response stays', async () => {
      const mend = network.failAll('status', faults.status(503))
      // Failures at 1 s, by 3 s, by 6 s and by 11 s. The fifth cannot come before 17 s.
      await pass(16_999)
      await expectSeen({ requests: 6, percent: 20, remark: 'HTTP 503. Still trying.' })
      mend()
    })
    await context.step('A good response ends the warning', async () => {
      while (network.requests('status').length < 7) await pass(500)
      await expectSeen({ requests: 7, percent: 40, remark: 'updates by itself' })
    })
    await context.step('A 404 ends the polling', async () => {
      network.failNext('status', faults.status(404))
      await pass(60_000)
      await expectSeen({ requests: 8, percent: 40, remark: 'HTTP 404' })
    })
  })

export const honoursRetryAfter = (context: PlayContext): Promise<void> =>
  withStatus(context, async ({ network, pass, expectSeen }) => {
    network.failNext('status', faults.retryAfter(30))
    await pass(1000)
    await press(context, 'Tab hidden', 'checkbox')
    await press(context, 'Tab hidden', 'checkbox')
    await pass(29_999)
    await expectSeen({ requests: 2, percent: 0, remark: 'HTTP 429' })
    await pass(1)
    await expectSeen({ requests: 3, percent: 20 })
  })

export const leavesNothing = (context: PlayContext): Promise<void> =>
  withStatus(context, async ({ network, clock }) => {
    await context.step('Closed while it rests, it leaves no timer', async () => {
      await expect(clock.pending()).toBe(1)
      await press(context, 'Close the export')
      await expect(clock.pending()).toBe(0)
    })
    await context.step('Closed while it asks, it aborts', async () => {
      const slow = network.holdNextResponse('status')
      await press(context, 'Open the export')
      await slow.reached
      await press(context, 'Close the export')
      await slow.release()
      await expect(network.requests('status').at(-1)?.outcome).toBe('aborted')
      await expect(clock.pending()).toBe(0)
    })
  })
