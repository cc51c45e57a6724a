import { expect, test } from 'vitest'
import { runScenario, SCENARIOS } from '#src/scenarios/list'
import { runAsStory } from '#stories/support/testing/run-as-story'
import { MUTANTS } from './mutants'
import { KNOWN_FAILURES } from './textbook/known-failures'

test('every scenario is known to fail, on the textbook or on a mutant', () => {
  const shown = Object.keys({ ...KNOWN_FAILURES, ...MUTANTS })
  expect(shown.sort()).toEqual(Object.keys(SCENARIOS).sort())
})

test.each(Object.entries(MUTANTS).map(([id, mutant]) => [id, mutant.bug, mutant]))(
  '%s fails when %s',
  async (id, _, mutant) => {
    const url = `/src/stores/${mutant.store}/index.tsx?mutant=${id}`
    const [store] = Object.values(await import(/* @vite-ignore */ url))
    const run = runAsStory(({ canvasElement, userEvent }) =>
      runScenario(SCENARIOS[id], { store, container: canvasElement, user: userEvent }),
    )
    await expect(run).rejects.toMatchObject({
      name: 'ScenarioFailure',
      cause: { check: mutant.check },
    })
  },
)
