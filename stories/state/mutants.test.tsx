import { expect, test } from 'vitest'
import { runScenario, SCENARIOS } from '#src/scenarios/list'
import { runSchedules } from '#src/scenarios/schedules'
import { runAsStory } from '#stories/support/testing/run-as-story'
import { MUTANTS, SCHEDULE_MUTANTS } from './mutants'
import { KNOWN_FAILURES } from './textbook/known-failures'

async function load(id, { store }) {
  const url = `/src/stores/${store}/index.tsx?mutant=${id}`
  return Object.values(await import(/* @vite-ignore */ url))[0]
}

test('every scenario is known to fail, on the textbook or on a mutant', () => {
  const shown = Object.keys({ ...KNOWN_FAILURES, ...MUTANTS })
  expect(shown.sort()).toEqual(Object.keys(SCENARIOS).sort())
})

test.each(Object.entries(MUTANTS).map(([id, mutant]) => [id, mutant.bug, mutant]))(
  '%s fails when %s',
  async (id, _, mutant) => {
    const store = await load(id, mutant)
    const run = runAsStory(({ canvasElement, userEvent }) =>
      runScenario(SCENARIOS[id], { store, container: canvasElement, user: userEvent }),
    )
    await expect(run).rejects.toMatchObject({
      name: 'ScenarioFailure',
      cause: { check: mutant.check },
    })
  },
)

test.each(Object.entries(SCHEDULE_MUTANTS).map(([id, mutant]) => [mutant.bug, id, mutant]))(
  'the default schedules fail when %s',
  async (_, id, { additional, check, ...mutant }) => {
    const store = await load(id, mutant)
    const run = runAsStory(({ canvasElement: container }) =>
      runSchedules({ store, container, runs: 20, seed: 1, additional, shrink: false }),
    )
    await expect(run).rejects.toThrow(check)
  },
)
