/** By the name of each one's file in a step's `columns` folder. */
export const APPROACHES: Record<string, string> = {
  'redux-thunk': 'Redux Thunk',
  'redux-saga': 'Redux Saga',
  zustand: 'Zustand',
  'redux-toolkit': 'Redux Toolkit',
  'rtk-query': 'RTK Query',
  'tanstack-query': 'TanStack Query',
  jotai: 'Jotai',
  'context-reducer': 'React Context',
}

/** The columns of the last step, which are one app at three times. */
export const STAGES: Record<string, string> = {
  '1-sagas': 'Sagas',
  '2-both': 'Both',
  '3-listeners': 'Listeners',
}

const IDS = Object.keys(APPROACHES)

export const nameOf = (id: string): string => APPROACHES[id] ?? STAGES[id] ?? id

/** Reads three ids with spaces between them. A default fills in for any that is unknown or repeated. */
export function parseColumns(text: unknown): string[] {
  const words = typeof text === 'string' ? text.split(' ').slice(0, 3) : []
  const chosen = words.map((id, at) => (IDS.includes(id) && words.indexOf(id) === at ? id : ''))
  const unused = IDS.filter((id) => !chosen.includes(id))
  return [0, 1, 2].map((at) => chosen[at] || (unused.shift() ?? ''))
}

/** Puts `id` in a column. If another column has it, the two change places. */
export const swapColumn = (columns: string[], at: number, id: string): string[] =>
  columns.map((each, index) => (index === at ? id : each === id ? (columns[at] ?? each) : each))
