import { expect, test } from 'vitest'
import { leaksFound } from '../stores/targets'
import { adviceTable } from './advice'
import { DATA } from './data'
import { describeRun } from './report'
import { describeGap } from './speed-tables'
import { summaryTable } from './summary-table'
import { toMarkdown } from './table'
import { missTable, targetTable } from './target-tables'

const exactly = (median) => ({ low: median, median, high: median })

/** The data, with a live update taking 10 ms on each store that is not named. */
function withLiveUpdates(medians, painted = 20) {
  const data = structuredClone(DATA)
  for (const [id, { ms }] of Object.entries(data.speed.normal.stores))
    ms.live = exactly(medians[id] ?? 10)
  data.speed.visible.stores.baseline.ms.live = exactly(painted)
  return data
}

const rowOf = (table, name) =>
  toMarkdown(table)
    .split('\n')
    .find((line) => line.startsWith(`| ${name} |`))

test('whether a gap matters follows from the timings, and the baseline is no part of it', () => {
  const gap = (...args) => describeGap(withLiveUpdates(...args), 'live', 'normal')
  expect(gap({ baseline: 1, jotai: 25 })).toMatch(/15 ms apart.*too small to matter.*takes 20 ms/)
  expect(gap({ jotai: 30 })).toContain('a user could notice')
  expect(gap({ jotai: 30 }, 100)).toContain('small beside the browser’s own work')
})

test('a miss is shown among the targets, and not in the summary', () => {
  const data = withLiveUpdates({ 'context-reducer': 30, 'redux-thunk': 20, 'redux-saga': 20.1 })
  expect(rowOf(targetTable(data), 'Live update, against the baseline')).toContain(
    '| 3.00× (exempt) | 2.00× | 2.01× (missed) |',
  )
  expect(toMarkdown(missTable(data))).toContain('Redux Saga: live update, against the baseline')
  expect(toMarkdown(missTable(data))).not.toContain('React Context: live update, against')
  expect(toMarkdown(summaryTable(data))).not.toContain('missed')
})

test('the number of scenarios is that of the reports', () => {
  const data = structuredClone(DATA)
  data.counts.scenarios.jotai.results = { load: 'passes', undo: 'fails', later: 'passes' }
  expect(rowOf(summaryTable(data), 'Jotai')).toContain('| 2 of 3 |')
})

test('every recommendation leads to a store that has a page', () => {
  const picks = adviceTable(DATA).rows.map(({ cells }) => cells[1].to)
  expect(new Set(picks)).toContain('/docs/state-zustand--docs')
  expect(picks).not.toContain(undefined)
})

test('a store that has not been timed yet says so', () => {
  const data = structuredClone(DATA)
  delete data.speed.normal.stores.jotai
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
