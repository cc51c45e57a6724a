import type { Cell, Table } from '#bench/scorecard/table'
import COMPILER from './answers/compiler.json'
import FIELD from './answers/one-more-field.json'
import TEARING from './answers/tearing.json'

type Name = keyof typeof TEARING
type Tearing = (typeof TEARING)[Name]['tearsOnMount']

const NAMES = Object.keys(TEARING) as Name[]

const lines = (count: number): string => `${count} ${count === 1 ? 'line' : 'lines'}`

const tears = ({ startTransition, useDeferredValue }: Tearing): boolean =>
  startTransition || useDeferredValue

function tearingText(name: Name): string {
  const { tearsOnMount, tearsOnUpdate } = TEARING[name]
  if (tears(tearsOnUpdate)) return 'Yes'
  return tears(tearsOnMount) ? 'Only on mount' : 'No'
}

function cellsOf(name: Name): Cell[] {
  const { compiled, skipped } = COMPILER.stores[name]
  return [
    { text: name },
    { text: lines(FIELD.stores[name]) },
    { text: tearingText(name) },
    { text: TEARING[name].nonBlocking ? 'Yes' : 'No' },
    { text: `${compiled} of ${compiled + skipped}` },
  ]
}

export const ANSWERS: Table = {
  title: 'The answers for each store',
  columns: [
    'Store',
    'One more field',
    'Tears',
    'Non-blocking in a transition',
    'Components and hooks compiled',
  ],
  rows: NAMES.map((name) => ({ cells: cellsOf(name) })),
  terms: {
    'One more field': 'Lines to change in the store, apart from the types and the views.',
    Tears: 'One commit of a concurrent render shows two values of the same state.',
    'Non-blocking': 'React can pause while it renders an update made in startTransition.',
    Compiled: 'By the React Compiler. The rest run as written.',
  },
}

export const FIELD_LINES = {
  types: lines(FIELD.types),
  schema: lines(FIELD.schema),
  message: lines(FIELD.message),
  views: lines(FIELD.views),
}

export const COMPILED_BOARD = { ...COMPILER.board, scenarios: COMPILER.scenarios }
