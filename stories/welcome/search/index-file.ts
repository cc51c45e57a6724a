import type { AsPlainObject, Options } from 'minisearch'
import { tokenize } from './terms.ts'

export interface IndexedPage {
  id: string
  title: string
  name: string
  sections: { anchor: string; heading: string; text: string }[]
}

/** What the build writes to `search-index.json`. */
export interface IndexFile {
  pages: IndexedPage[]
  byPage: AsPlainObject
  bySection: AsPlainObject
}

/** `boost` names the fields, and says how much a match in each counts. */
const withFields = (boost: Record<string, number>): Options => ({
  fields: Object.keys(boost),
  // A query arrives one finished term at a time.
  searchOptions: { boost, tokenize: (term) => [term] },
})

export const PAGE_OPTIONS: Options = {
  ...withFields({
    name: 3,
    keywords: 4,
    summary: 1.5,
    headings: 1.5,
    path: 1,
    exports: 1,
    mentions: 1.5,
    text: 0.7,
    code: 0.4,
  }),
  tokenize,
}

export const SECTION_OPTIONS: Options = {
  ...withFields({ heading: 2.5, text: 1, code: 0.4 }),
  // Phrases are most of an index's size, so a section has only those of its heading.
  tokenize: (text, field) =>
    tokenize(text).filter((term) => field === 'heading' || !term.includes('_')),
}
