import { nameOf } from '../approaches'
import type { ColumnFile } from '../sandbox/run-file'
import type { Step } from '../step'
import { Controls } from './controls'

const ELSEWHERE: Record<string, string> = {
  'rtk-query': 'It is the wrong tool for data that no server has. Keep that in a slice beside it.',
  'tanstack-query':
    'It is the wrong tool for data that no server has: its persisters discard a cache that is old or damaged.',
  jotai: 'Start from atomWithStorage, and give it a storage with the same checks.',
  'context-reducer':
    'Subscribe to the storage with useSyncExternalStore, and keep the same checks.',
}

export const step: Step = {
  files: import.meta.glob<ColumnFile>('./columns/*.tsx', {
    query: '?column',
    import: 'default',
    eager: true,
  }),
  tabs: 2,
  height: '9rem',
  whyAbsent: (id) => `This step has no ${nameOf(id)} version. ${ELSEWHERE[id] ?? ''}`,
  Controls,
}
