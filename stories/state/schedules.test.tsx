import { describe, expect, test } from 'vitest'
import { checkSchedules } from 'react-pattern-catalog/scenarios'
import { STORES } from '#bench/stores/list'
import { textbookStore } from '#bench/stores/textbook/store'
import { replaySchedule, runSchedules } from '#src/scenarios/schedules'
import { runAsStory } from '#stories/support/testing/run-as-story'

// The take-home tests set it to a bad one, to see what a failing test leaves behind.
const replay = import.meta.env.VITE_SCHEDULE_REPLAY

const onPage = (run) => runAsStory(({ canvasElement }) => run(canvasElement))

describe.each(STORES.map((store) => [store.id, store]))('%s', (_, store) => {
  // A seed for each store, so that the code that they share meets more schedules.
  const seed = STORES.indexOf(store) + 1

  test('holds under random schedules', { timeout: 300_000 }, async () => {
    const run = (container) =>
      checkSchedules({ store, container, runs: 10, seed, additional: true, replay })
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
