import { CONCERNS } from '../stores/concerns'
import { WORK_ROWS } from '../stores/plan'
import type { Renders } from './schema'
import { nameOf, NOT_MEASURED, number, storeCell, type Cell, type Data, type Table } from './table'

export function scenarioTable(data: Data): Table {
  const stores = Object.values(data.counts.scenarios)
  const rows = Object.keys(stores[0]?.results ?? {}).map((scenario) => {
    const cells = stores.map(({ name, path, results }): Cell => {
      const result = results[scenario]
      if (!result) return NOT_MEASURED
      const label = `${result === 'passes' ? 'Pass' : 'Fail'}: ${scenario} on ${name}`
      const to = `/story/${path}--${scenario}`
      return result === 'passes'
        ? { text: 'Pass', label, to, tone: 'good' }
        : { text: 'Fail', label, to, tone: 'bad' }
    })
    return { cells: [{ text: scenario }, ...cells] }
  })
  return {
    title: 'Scenarios by store',
    kind: 'marks',
    columns: ['Scenario', ...stores.map(({ name }) => name)],
    rows,
  }
}

export function concernTable(data: Data): Table {
  function cell(id: string, concern: string): Cell {
    const lines = data.counts.cost[id]?.concerns[concern]?.lines
    if (lines === undefined) return NOT_MEASURED
    const beside = id === 'textbook' ? 'context-reducer' : 'textbook'
    return {
      text: number(lines),
      to: `/story/state-compare--side-by-side&args=stores:${id}+${beside};concern:${concern}`,
      label: `${lines} lines of ${nameOf(data, id)} for ${concern}`,
    }
  }
  return {
    title: 'Lines by concern',
    kind: 'marks',
    columns: ['Store', ...Object.values(CONCERNS)],
    rows: Object.keys(data.counts.cost).map((id) => ({
      cells: [storeCell(data, id), ...Object.keys(CONCERNS).map((concern) => cell(id, concern))],
    })),
  }
}

export function suppliedTable(data: Data): Table {
  const rows = Object.entries(data.counts.cost).map(([id, { concerns }]) => {
    const sentences = Object.entries(CONCERNS).flatMap(([concern, name]) => {
      const supplied = concerns[concern]?.supplied ?? []
      return supplied.length > 0 ? `${name}: ${supplied.join(', ')}.` : []
    })
    return { cells: [storeCell(data, id), { text: sentences.join(' ') || 'Nothing.' }] }
  })
  return { title: 'What the library provides', kind: 'prose', columns: ['Store', 'Provided'], rows }
}

export function workTable(data: Data): Table {
  const rendered = ({ components, rows }: Renders['edit']): Cell => ({
    text: number(components),
    note: rows === 1 ? '1 row' : `${rows} rows`,
  })
  return {
    title: `Components rendered among ${WORK_ROWS} rows, and requests sent`,
    terms: {
      Components:
        'those that rendered at least once. The rows, in brackets, are those whose view rendered. A component that only subscribes for a row counts as a component, and not as a row.',
      'Queries and mutations':
        'the requests of one session: a load, two more pages, a refresh, three quick toggles, a delete, a typed search, clearing it, and a change of account.',
    },
    columns: ['Store', 'An edit', 'A keystroke', 'A live update', 'Queries', 'Mutations'],
    rows: Object.entries(data.counts.work).map(([id, { renders, requests }]) => ({
      cells: [
        storeCell(data, id),
        ...[renders.edit, renders.keystroke, renders.live].map(rendered),
        { text: number(requests.queries) },
        { text: number(requests.mutations) },
      ],
    })),
  }
}
