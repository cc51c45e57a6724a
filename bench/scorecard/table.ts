import type { Counts } from './schema'
import type { Speed, Spread } from './speed-schema'

export interface Data {
  counts: Counts
  speed: Speed
}

export interface Cell {
  text: string
  /** Smaller, after the text. */
  note?: string
  /** A path in the catalog. */
  to?: string
  /** A link's accessible name, where its text is not enough. */
  label?: string
  tone?: 'good' | 'bad'
}

/** The page and the Markdown export are both drawn from these. */
export interface Table {
  title: string
  columns: string[]
  rows: { cells: Cell[]; bar?: Spread }[]
  /** What the columns mean, shown under the table. */
  terms?: Record<string, string>
  /** Cells are right-aligned figures, unless this says otherwise. */
  kind?: 'marks' | 'prose' | 'chart'
}

export const NOT_MEASURED: Cell = { text: 'not measured' }

export const number = (value: number): string => value.toLocaleString('en-GB')

export const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`

/** No more digits than a timing can bear. */
export const milliseconds = (ms: number): string =>
  `${ms < 10 ? ms.toFixed(1) : number(Math.round(ms))} ms`

export const nameOf = ({ counts }: Data, id: string): string =>
  counts.scenarios[id]?.name ?? 'Baseline'

export function storeCell(data: Data, id: string): Cell {
  const { path, hasPage } = data.counts.scenarios[id] ?? {}
  return { text: nameOf(data, id), to: path && hasPage ? `/docs/${path}--docs` : undefined }
}

/** The stores that are fit to ship. The textbook is neither timed nor recommended. */
export const realStores = ({ counts }: Data): string[] => Object.keys(counts.work)

export function toMarkdown({ columns, rows, terms = {} }: Table): string {
  const line = (texts: string[]): string => `| ${texts.join(' | ')} |`
  const body = rows.map(({ cells }) =>
    line(cells.map(({ text, note }) => (note ? `${text} (${note})` : text))),
  )
  const list = Object.entries(terms).map(([term, meaning]) => `- **${term}:** ${meaning}`)
  return [line(columns), line(columns.map(() => '---')), ...body, '', ...list].join('\n').trim()
}
