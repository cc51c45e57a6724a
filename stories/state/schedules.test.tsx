import { describe, expect, test } from 'vitest'
import { STORES } from '#bench/stores/list'
import { textbookStore } from '#bench/stores/textbook/store'
import { replaySchedule, runSchedules } from '#src/scenarios/schedules'
import { runAsStory } from '#stories/support/testing/run-as-story'

// Set by scripts/test/schedules.ts.
const { VITE_SCHEDULE_RUNS, VITE_SCHEDULE_SEED, VITE_SCHEDULE_REPLAY } = import.meta.env
const runs = Number(VITE_SCHEDULE_RUNS ?? 10)

const onPage = (run) => runAsStory(({ canvasElement }) => run(canvasElement))

describe.each(STORES.map((store) => [store.id, store]))('%s', (_, store) => {
  // A seed for each store, so that the code that they share meets more schedules.
  const seed = Number(VITE_SCHEDULE_SEED ?? STORES.indexOf(store) + 1)

  // Shrinking a failure takes as long as it takes.
  test('holds under random schedules', { timeout: VITE_SCHEDULE_RUNS ? 0 : 300_000 }, async () => {
    const run = (container) =>
      VITE_SCHEDULE_REPLAY
        ? replaySchedule(VITE_SCHEDULE_REPLAY, { store, container })
        : runSchedules({ store, container, runs, seed, additional: true })
    await expect(onPage(run)).resolves.toBeUndefined()
  })
})

test('a failing schedule shrinks, and prints a replay that fails too', async () => {
  const store = textbookStore
  const error = await onPage((container) =>
    runSchedules({ store, container, runs: 50, seed: 1 }),
  ).catch((e) => e)
  const [, schedule] = /these steps:\n(\S+)/.exec(error.message)
  expect(schedule.split(',').length).toBeLessThan(8)
  await expect(
    onPage((container) => replaySchedule(schedule, { store, container })),
  ).rejects.toThrow('expected:')
})
