import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { expect, test } from 'vitest'
import { storeIds } from '#scripts/package/entries'
import { checkControls } from './harness/controls'
import { spreadOf } from './harness/spread'
import { readTrace } from './harness/trace'
import { differences } from './scorecard/differences'
import { countLines, linesOf } from './stores/lines'
import { readScenarios } from './stores/scenarios'
import { codeByConcern } from './stores/sources'

test('a spread is the median between the quartiles', () => {
  expect(spreadOf([500, 10, 30, 20, 40])).toEqual({ low: 20, median: 30, high: 40 })
  expect(spreadOf([10, 20])).toEqual({ low: 12.5, median: 15, high: 17.5 })
})

test('lines are counted without comments and blanks', () => {
  expect(
    countLines("/**\n * Why.\n */\nconst url = 'a//b'\n\n  // Why.\n  /** Why. */\nrun()\n"),
  ).toBe(2)
})

const event = (name, ts, dur, tid = 1) => ({ name, ts: ts * 1000, dur: dur * 1000, pid: 1, tid })
const mark = (message, ts) => ({ ...event('TimeStamp', ts, 0), args: { data: { message } } })

test('a trace counts work between the marks once, and a forced layout as layout', () => {
  const times = readTrace([
    event('FunctionCall', 0, 5),
    mark('start toggle', 10),
    event('EventDispatch', 11, 10),
    event('FunctionCall', 12, 8),
    event('Layout', 13, 3),
    event('Paint', 30, 2),
    event('FunctionCall', 30, 9, 2),
    mark('end toggle', 40),
    event('FunctionCall', 50, 5),
  ])
  expect([...times]).toEqual([['toggle', { scriptMs: 7, layoutAndPaintMs: 5 }]])
})

test('a trace leaves out an event in which the harness waits or checks', () => {
  const times = readTrace([
    event('RunMicrotasks', 0, 9),
    mark('start live', 8),
    event('FireAnimationFrame', 10, 2),
    event('FireAnimationFrame', 12, 3),
    mark('harness', 13),
    event('RunMicrotasks', 20, 10),
    mark('end live', 21),
    event('MinorGC', 22, 4),
  ])
  expect(times.get('live')).toEqual({ scriptMs: 2, layoutAndPaintMs: 0 })
})

test('a harness that times itself, or misses work, stops the run', () => {
  expect(checkControls({ nothingMs: 0.02, plantedMs: 5.2 })).toContain('5.2 ms')
  expect(() => checkControls({ nothingMs: 0.5, plantedMs: 5.5 })).toThrow('cannot be trusted')
  expect(() => checkControls({ nothingMs: 0, plantedMs: 4.1 })).toThrow('cannot be trusted')
})

test('lines count the declarations that are reached, not whole files', ({ onTestFinished }) => {
  const folder = mkdtempSync(path.join(tmpdir(), 'catalog-lines-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  mkdirSync(`${folder}/store`)
  const files = {
    'store/index.ts': "import { used as helper } from '../lib'\nexport const store = helper()",
    'lib.ts': "export { used, unused } from './helpers'",
    'helpers.ts': `type Result = { unused: number }
      const inner = (): Result => ({ unused: Math.unused })
      export function used() {
        return inner()
      }
      export const unused = 1`,
  }
  for (const [name, code] of Object.entries(files)) writeFileSync(`${folder}/${name}`, code)
  expect(linesOf(`${folder}/store/index.ts`)).toEqual({ own: 1, shared: 5 })
})

// These three share one reducer, so that they differ in their effects alone.
const ON_ONE_REDUCER = ['context-reducer', 'redux-thunk', 'redux-saga']

test.for(storeIds().filter((id) => !ON_ONE_REDUCER.includes(id)))(
  '%s shares at most a fifth of its lines',
  (id) => {
    const { own, shared } = linesOf(`src/stores/${id}/index.tsx`)
    expect(shared / (own + shared)).toBeLessThanOrEqual(1 / 5)
  },
)

test('a stale figure is named by its path', () => {
  expect(
    differences({ jotai: { lines: 1, bytes: 2 } }, { jotai: { lines: 1, bytes: 3 }, mobx: 4 }),
  ).toEqual(['jotai.bytes: saved 2, measured 3', 'mobx: saved nothing, measured 4'])
})

const story = (store, scenario, passed, status = 'passed') => ({
  fullName: scenario,
  status,
  meta: {
    storyId: `state-${store}--${scenario}`,
    reports: [{ type: 'scenario', result: { store, title: `State/${store}`, passed } }],
  },
})
const run = (...assertionResults) => JSON.stringify({ testResults: [{ assertionResults }] })

test('a known failure is a failure, although its story passes', () => {
  const { textbook } = readScenarios(
    run(story('textbook', 'load', true), story('textbook', 'undo', false)),
    ['textbook'],
  )
  expect(textbook.results).toEqual({ load: 'passes', undo: 'fails' })
})

test('a run that failed or left something out makes no scorecard', () => {
  const load = story('jotai', 'load', true)
  expect(() => readScenarios(run(story('jotai', 'load', true, 'failed')), ['jotai'])).toThrow(
    'a run that failed',
  )
  expect(() => readScenarios(run(load), ['zustand'])).toThrow('no scenario stories for "zustand"')
  expect(() => readScenarios(run(load, story('zustand', 'undo', true)), ['jotai'])).toThrow(
    'no "undo" story for "jotai"',
  )
})

test('a store with no code for a concern is an error', () => {
  expect(() => codeByConcern('baseline', 'bench/stores/page/baseline.tsx')).toThrow(
    'No code of "baseline" is listed for "latest"',
  )
})
