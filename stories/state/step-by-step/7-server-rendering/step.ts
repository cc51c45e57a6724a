import { nameOf } from '../approaches'
import type { ColumnFile } from '../sandbox/run-file'
import type { Step } from '../step'

const ELSEWHERE: Record<string, string> = {
  'rtk-query': 'Its cache is in the Redux store, so the fix is that of Redux Toolkit.',
  'tanstack-query': 'The rule is the same: create a QueryClient for each request.',
  jotai: 'The rule is the same: without a Provider, every request shares the default store.',
  'context-reducer': 'Its state lives in the component tree, so each request has its own already.',
}

export const step: Step = {
  files: import.meta.glob<ColumnFile>('./columns/*.tsx', {
    query: '?column',
    import: 'default',
    eager: true,
  }),
  broken: import.meta.glob<ColumnFile>('./pitfalls/*.tsx', {
    query: '?column',
    import: 'default',
    eager: true,
  }),
  height: '10rem',
  whyAbsent: (id) => `This step has no ${nameOf(id)} version. ${ELSEWHERE[id] ?? ''}`,
}
