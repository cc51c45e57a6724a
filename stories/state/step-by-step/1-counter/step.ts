import { nameOf } from '../approaches'
import type { ColumnFile } from '../sandbox/run-file'
import type { Step } from '../step'

export const step: Step = {
  files: import.meta.glob<ColumnFile>('./columns/*.tsx', {
    query: '?column',
    import: 'default',
    eager: true,
  }),
  height: '6rem',
  traceHeight: '7rem',
  whyAbsent: (id) =>
    `${nameOf(id)} is the wrong tool here. It caches data that a server owns, and this count lives only in the browser.`,
}
