import type { ColumnFile } from '../sandbox/run-file'
import type { Step } from '../step'
import { Controls } from './controls'

export const step: Step = {
  files: import.meta.glob<ColumnFile>('./columns/*.tsx', {
    query: '?column',
    import: 'default',
    eager: true,
  }),
  height: '9.5rem',
  Controls,
}
