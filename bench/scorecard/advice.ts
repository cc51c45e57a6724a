import { ROWS } from '../stores/plan'
import { timeCell } from './speed-tables'
import { scenariosPassed } from './summary-table'
import { kilobytes, nameOf, number, storeCell, type Data, type Table } from './table'

// The words here say what each library is for. They rank nothing, so no run can contradict them.

export interface Advice {
  store: string
  /** A second store to use beside it. */
  beside?: string
  reasons: string[]
  costs: string[]
}

export interface Question {
  question: string
  answers: Record<string, Question | Advice>
}

const CONTEXT: Advice = {
  store: 'context-reducer',
  reasons: [
    'A reducer and a context come with React, so there is nothing to install.',
    'The reducer moves to Redux unchanged if the app outgrows it.',
  ],
  costs: [
    'It has no selectors: every component that reads a context renders when it changes.',
    'Cancelling, retrying and caching requests are yours to write.',
  ],
}

const TANSTACK_QUERY: Advice = {
  store: 'tanstack-query',
  reasons: [
    'Screens that ask for the same data share one request and one cached copy.',
    'Loading states, paging, refetching and cancelling come with it.',
  ],
  costs: ['Client state, such as a draft or a selection, needs another home.'],
}

const QUERY_AND_ZUSTAND: Advice = {
  store: 'tanstack-query',
  beside: 'zustand',
  reasons: [
    'TanStack Query caches and refetches what the server owns.',
    'Zustand holds what only the browser knows, such as a draft or a selection.',
  ],
  costs: ['There are two libraries to learn, and server data must not be copied into the store.'],
}

const RTK_QUERY: Advice = {
  store: 'rtk-query',
  reasons: [
    'Screens that ask for the same data share one request and one cached copy.',
    'The cache lives in your Redux store, beside the slices for client state and in the same DevTools.',
  ],
  costs: ['Optimistic updates that overlap need care: undoing one patch can undo a later one.'],
}

const REDUX_TOOLKIT: Advice = {
  store: 'redux-toolkit',
  reasons: [
    'It is how Redux’s maintainers recommend writing Redux, and you can adopt it a slice at a time.',
    'Thunks and sagas that work can stay. Its listeners cover flows that wait and cancel.',
  ],
  costs: ['There is more to learn: slices, thunks, listeners and memoised selectors.'],
}

const ZUSTAND: Advice = {
  store: 'zustand',
  reasons: [
    'State and its actions are one plain object, which code outside React can use too.',
    'A component renders only when the value that it selects changes.',
  ],
  costs: ['Every selector runs on every change, and memoising derived data is up to you.'],
}

const JOTAI: Advice = {
  store: 'jotai',
  reasons: [
    'Each value is an atom, and a derived atom tracks what it depends on.',
    'A change reaches only the components that read that atom, with no selectors to write.',
  ],
  costs: ['Logic is spread over many atoms, and those made for each item must be cleaned up.'],
}

const redux = (no: Question | Advice, yes: Advice): Question => ({
  question: 'Does the app already use Redux?',
  answers: { No: no, Yes: yes },
})

export const FIRST_QUESTION: Question = {
  question: 'How much of the app shares the state?',
  answers: {
    'Many screens': {
      question: 'Where does that state come from?',
      answers: {
        'A server': redux(TANSTACK_QUERY, RTK_QUERY),
        'The browser': redux(
          {
            question: 'What is it like?',
            answers: { 'A few objects with actions': ZUSTAND, 'Many small, derived values': JOTAI },
          },
          REDUX_TOOLKIT,
        ),
        Both: redux(QUERY_AND_ZUSTAND, RTK_QUERY),
      },
    },
    'One screen': CONTEXT,
  },
}

export const storesOf = ({ store, beside }: Advice): string[] =>
  beside ? [store, beside] : [store]

/** The advice's costs, and then the measured ones. */
export function costsOf(data: Data, advice: Advice): string[] {
  const sizes = storesOf(advice).flatMap((id) => {
    const bytes = data.counts.cost[id]?.bytes.library
    return bytes ? `${nameOf(data, id)} adds ${kilobytes(bytes)} gzipped.` : []
  })
  return sizes.length > 0 ? [...advice.costs, sizes.join(' ')] : advice.costs
}

/** How the task board fared on this store. */
export function describeResult(data: Data, id: string): string {
  const { own = NaN, shared = NaN } = data.counts.cost[id]?.lines ?? {}
  const time = timeCell(data, id, 'live', 'normal').text
  return `Our board on ${nameOf(data, id)} passes ${scenariosPassed(data, id)} scenarios in ${number(own + shared)} lines. A live update among ${number(ROWS)} rows takes ${time}.`
}

/** Every way through the questions, for readers of the page's Markdown. */
export function adviceTable(data: Data): Table {
  function rowsFrom(step: Question | Advice, path: string[]): Table['rows'] {
    if ('question' in step) {
      return Object.entries(step.answers).flatMap(([answer, next]) =>
        rowsFrom(next, [...path, `${step.question} ${answer}.`]),
      )
    }
    const names = storesOf(step).map((id) => nameOf(data, id))
    const cells = [
      { text: path.join(' ') },
      { ...storeCell(data, step.store), text: names.join(' and ') },
      { text: step.reasons.join(' ') },
      { text: costsOf(data, step).join(' ') },
    ]
    return [{ cells }]
  }
  const columns = ['Your app', 'Start with', 'Why', 'What it costs']
  return { title: 'Recommendations', columns, rows: rowsFrom(FIRST_QUESTION, []) }
}
