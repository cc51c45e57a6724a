import { useState } from 'react'
import { expect, test } from 'vitest'
import { STORES, STORES_BY_NAME } from '#bench/stores/list'
import { runScenario, SCENARIOS } from '#src/scenarios/list'
import { runAsStory } from '#stories/support/testing/run-as-story'
import { expectAnswers } from './expect-answers'

const DEMANDING = ['rollback', 'add', 'live-update']

const FILES = Object.keys(
  import.meta.glob(['/src/{board,stores}/**/*.{ts,tsx}', '!**/*.test.*'], { query: '?raw' }),
)

const importCompiled = (file) => import(/* @vite-ignore */ `${file}?compiled=deep`)

async function countIn(folder) {
  const files = FILES.filter((file) => file.startsWith(`${folder}/`))
  const modules = await Promise.all(files.map(importCompiled))
  const sum = (key) => modules.reduce((total, each) => total + each.compilerReport[key], 0)
  return { compiled: sum('compiled'), skipped: sum('skipped') }
}

/** Runs a scenario on the compiled views. */
async function runCompiled(scenario, store) {
  const compiled = await importCompiled('/src/scenarios/run.ts')
  await runWith(compiled.runScenario, scenario, store)
}

const runWith = (run, scenario, store) =>
  runAsStory(({ canvasElement, userEvent }) =>
    run(SCENARIOS[scenario], { store, container: canvasElement, user: userEvent, name: scenario }),
  )

test('every store passes its scenarios when compiled, with the counts on the page', async () => {
  const stores = {}
  for (const [name, { id }] of Object.entries(STORES_BY_NAME)) {
    const exported = Object.values(await importCompiled(`/src/stores/${id}/index.tsx`))
    const store = exported.find((each) => each.id === id)
    for (const scenario of DEMANDING) await runCompiled(scenario, store)
    stores[name] = await countIn(`/src/stores/${id}`)
  }
  const board = await countIn('/src/board')
  await expectAnswers({ scenarios: DEMANDING.join(', '), board, stores }, 'answers/compiler.json')
})

test('the only functions of the board that are skipped are those that opt out', async () => {
  const { compilerReport } = await importCompiled('/src/board/views/store-hooks.ts')
  expect((await countIn('/src/board')).skipped).toBe(compilerReport.skipped)
})

test('a store that mutates what it returns passes as written, and fails when compiled', async () => {
  const [store] = STORES
  const mutating = {
    ...store,
    useRowKeys(filter) {
      const [keys] = useState([])
      keys.splice(0, Infinity, ...store.useRowKeys(filter))
      return keys
    },
  }
  await runWith(runScenario, 'add', mutating)
  await expect(runCompiled('add', mutating)).rejects.toMatchObject({ name: 'ScenarioFailure' })
})
