import { expect, test } from 'vitest'
import { DATA } from './data'
import { describeRun } from './report'
import { timingTable } from './speed-tables'
import { toMarkdown } from './table'
import { baselineTable, missTable, summaryTable } from './target-tables'
import { leaksFound, tie } from './targets'

const around = (median, reach = 0) => ({ low: median - reach, median, high: median + reach })

function withToggles(medians) {
  const data = structuredClone(DATA)
  for (const [id, timings] of Object.entries(data.speed.small.stores)) {
    timings.toggle.scriptMs = around(medians[id] ?? 1000)
  }
  return data
}

const rowOf = (table, name) =>
  toMarkdown(table)
    .split('\n')
    .find((line) => line.startsWith(`| ${name} |`))

test('results tie when their spreads overlap or their medians are close', () => {
  expect(tie(around(100, 30), around(150, 30))).toBe(true)
  expect(tie(around(109), around(100))).toBe(true)
  expect(tie(around(120, 5), around(100, 5))).toBe(false)
})

test('a chart names a tie as a tie, and the baseline never wins', () => {
  const table = timingTable(
    withToggles({ baseline: 1, zustand: 100, jotai: 105 }),
    'toggle',
    'small',
  )
  expect(rowOf(table, 'Zustand')).toContain('ties for fastest')
  expect(rowOf(table, 'Jotai')).toContain('ties for fastest')
  expect(rowOf(table, 'Redux Saga')).toContain('10.0× the fastest')
})

test('a miss is shown as one, also when its cause is not known', () => {
  const data = withToggles({ baseline: 1000, zustand: 1260, 'redux-saga': 1250 })
  expect(rowOf(baselineTable(data), 'Zustand')).toContain('1.26× (missed)')
  expect(rowOf(baselineTable(data), 'Redux Saga')).toContain('| 1.25× |')
  expect(toMarkdown(missTable(data))).toMatch(/Zustand: [^|]*toggle[^|]*\| No cause is known/)
})

test('a store that has not been timed yet says so', () => {
  const data = structuredClone(DATA)
  delete data.speed.small.stores.jotai
  expect(rowOf(summaryTable(data), 'Jotai')).toContain('not measured')
})

test('an upgrade is not credited with the old timings', () => {
  const data = structuredClone(DATA)
  data.counts.cost.jotai.packages.jotai = '99.0.0'
  expect(describeRun(data)).toMatch(/The other figures are for jotai 99\.0\.0\.$/)
})

test('anything left running is a leak, and so is a heap that grew', () => {
  expect(leaksFound({ heapGrowthKb: 20, timers: 0, sockets: 0, listeners: 0 })).toEqual([])
  expect(leaksFound({ heapGrowthKb: 900, timers: 1, sockets: 0, listeners: 0 })).toEqual([
    'heap',
    'timers',
  ])
})

// The advice quotes live figures, but its words were written for these relations between them.
test('the advice still follows from the counts', () => {
  const { cost, work, scenarios } = DATA.counts
  const size = (id) => cost[id].bytes.library + cost[id].bytes.store
  const lines = (id, concern) => cost[id].concerns[concern].lines

  expect(cost['context-reducer'].packages).toEqual({})
  expect(scenarios['redux-saga'].results).toEqual(scenarios['redux-thunk'].results)
  expect(size('redux-saga')).toBeGreaterThan(size('redux-thunk'))
  for (const id of ['redux-saga', 'redux-toolkit']) {
    expect(lines(id, 'debounce')).toBeLessThan(lines('redux-thunk', 'debounce'))
  }
  const total = (id) => cost[id].lines.own + cost[id].lines.shared
  for (const id of ['tanstack-query', 'rtk-query'])
    expect(total(id)).toBeGreaterThan(total('zustand'))
  expect(scenarios.zustand.results).toEqual(scenarios['redux-thunk'].results)
  expect(work['tanstack-query'].requests.queries).toBeGreaterThan(work.zustand.requests.queries)
  expect(work['rtk-query'].requests).toEqual(work['tanstack-query'].requests)
  expect([work.zustand, work.jotai].map(({ renders }) => renders.edit.rows)).toEqual([1, 1])
})

test('the advice still follows from the recorded bursts', () => {
  const burst = (id) => DATA.speed.small.stores[id].burst.scriptMs.median
  expect(burst('jotai')).toBeGreaterThan(burst('zustand'))
  expect(burst('redux-toolkit')).toBeLessThan(burst('redux-thunk'))
  expect(Math.max(burst('context-reducer'), burst('rtk-query'))).toBeLessThan(burst('zustand'))
})
