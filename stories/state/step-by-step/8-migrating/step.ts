import { STAGES } from '../approaches'
import type { ColumnFile } from '../sandbox/run-file'
import type { Step } from '../step'

export const step: Step = {
  files: import.meta.glob<ColumnFile>('./columns/*.tsx', {
    query: '?column',
    import: 'default',
    eager: true,
  }),
  stages: Object.keys(STAGES),
  height: '11.5rem',
}
