import { expect } from 'storybook/test'
import { faults, withClock, type Clock } from 'react-pattern-catalog/mocks'
import { defineNetwork } from '#stories/support/network/network'
import { press, type PlayContext } from '#stories/support/testing/play'
import { createExportBackend } from './backend'

export const server = defineNetwork(createExportBackend)

interface Harness {
  network: ReturnType<typeof server>
  clock: Clock
  advance: (ms: number) => Promise<void>
  expectState: (expected: { requests: number; percent: number; message?: string }) => Promise<void>
}

/** Opens the export with the clock stopped. The first request has been answered when `run` starts. */
function withOpenExport(context: PlayContext, run: (rig: Harness) => Promise<void>): Promise<void> {
  const network = server(context)
  return withClock(async (clock) => {
    await press(context, 'Open the export')
    await network.settled()
    await run({
      network,
      clock,
      advance: (ms) => clock.advance(ms, network.settled),
      async expectState({ requests, percent, message }) {
        await network.settled()
        await expect(network.requests('status')).toHaveLength(requests)
        await expect(context.canvas.getByText(`${percent}%`)).toBeVisible()
        if (message) await expect(context.canvas.getByRole('status')).toHaveTextContent(message)
      },
    })
  })
}

export const neverOverlaps = (context: PlayContext): Promise<void> =>
  withOpenExport(context, async ({ network, clock, advance, expectState }) => {
    await context.step('While a response is slow, nothing else is sent', async () => {
      const slow = network.holdNextResponse('status')
      await advance(9000)
      await expectState({ requests: 2, percent: 0 })
      await slow.release()
    })
    await context.step('The interval counts from the response', async () => {
      await advance(999)
      await expectState({ requests: 2, percent: 20 })
      await advance(1)
      await expectState({ requests: 3, percent: 40 })
    })
    await context.step('It stops at a final state', async () => {
      await advance(60_000)
      await expectState({ requests: 6, percent: 100, message: 'on its way' })
      await expect(clock.pending()).toBe(0)
    })
    await context.step('A new export restarts the polling', async () => {
      await press(context, 'Start a new export')
      await expectState({ requests: 7, percent: 0, message: 'updates by itself' })
    })
  })

export const pauses = (context: PlayContext): Promise<void> =>
  withOpenExport(context, async ({ advance, expectState }) => {
    await context.step('In a hidden tab it pauses, and catches up at once on return', async () => {
      await press(context, 'Tab hidden', 'checkbox')
      await advance(60_000)
      await expectState({ requests: 1, percent: 0, message: 'Paused' })
      await press(context, 'Tab hidden', 'checkbox')
      await expectState({ requests: 2, percent: 20 })
    })
    await context.step(
      'Offline, it pauses once a request has failed, and catches up too',
      async () => {
        await press(context, 'Offline', 'checkbox')
        await advance(1000)
        await expectState({ requests: 3, percent: 20, message: 'Paused' })
        await press(context, 'Offline', 'checkbox')
        await expectState({ requests: 4, percent: 40 })
      },
    )
  })

export const backsOff = (context: PlayContext): Promise<void> =>
  withOpenExport(context, async ({ network, advance, expectState }) => {
    await advance(1000)
    await context.step('The delays grow, and the last successful response stays', async () => {
      const restore = network.failAll('status', faults.status(503))
      // Failures at 1 s, by 3 s, by 6 s and by 11 s. The fifth cannot come before 17 s.
      await advance(16_999)
      await expectState({ requests: 6, percent: 20, message: 'HTTP 503. Still trying.' })
      restore()
    })
    await context.step('A successful response clears the warning', async () => {
      while (network.requests('status').length < 7) await advance(500)
      await expectState({ requests: 7, percent: 40, message: 'updates by itself' })
    })
    await context.step('A 404 ends the polling', async () => {
      network.failNext('status', faults.status(404))
      await advance(60_000)
      await expectState({ requests: 8, percent: 40, message: 'HTTP 404' })
    })
  })

export const honoursRetryAfter = (context: PlayContext): Promise<void> =>
  withOpenExport(context, async ({ network, advance, expectState }) => {
    network.failNext('status', faults.retryAfter(30))
    await advance(1000)
    await press(context, 'Tab hidden', 'checkbox')
    await press(context, 'Tab hidden', 'checkbox')
    await advance(29_999)
    await expectState({ requests: 2, percent: 0, message: 'HTTP 429' })
    await advance(1)
    await expectState({ requests: 3, percent: 20 })
  })

export const cleansUpOnUnmount = (context: PlayContext): Promise<void> =>
  withOpenExport(context, async ({ network, clock }) => {
    await context.step('Unmounting between requests clears the timer', async () => {
      await expect(clock.pending()).toBe(1)
      await press(context, 'Close the export')
      await expect(clock.pending()).toBe(0)
    })
    await context.step('Unmounting during a request aborts it', async () => {
      const slow = network.holdNextResponse('status')
      await press(context, 'Open the export')
      await slow.reached
      await press(context, 'Close the export')
      await slow.release()
      await expect(network.requests('status').at(-1)?.outcome).toBe('aborted')
      await expect(clock.pending()).toBe(0)
    })
  })
