import MiniSearch from 'minisearch'
import type { PageText } from '#scripts/pages/sections'
import { PAGE_OPTIONS, SECTION_OPTIONS, type IndexFile } from './index-file.ts'
import { KEYWORDS } from './keywords.ts'

/** Indexes the pages whole, to rank them, and by section, to find where in each to land. */
export function createIndex(pages: PageText[]): IndexFile {
  const byPage = new MiniSearch(PAGE_OPTIONS)
  const bySection = new MiniSearch(SECTION_OPTIONS)
  const mentions = pages.flatMap((page) => page.mentions)
  for (const { id, title, name, exports, sections } of pages) {
    const [top, ...others] = sections
    byPage.add({
      id,
      name,
      path: title,
      keywords: KEYWORDS[id],
      exports: exports.join(', '),
      summary: top?.text,
      headings: others.map(({ heading }) => heading).join('. '),
      text: others.map(({ text }) => text).join('. '),
      mentions: mentions.flatMap((each) => (each.id === id ? each.text : [])).join('. '),
      code: sections.flatMap(({ names }) => names).join(', '),
    })
    for (const { anchor, heading, text, names } of sections)
      bySection.add({ id: `${id}#${anchor}`, heading, text, code: names.join(', ') })
  }
  return {
    pages: pages.map(({ id, title, name, sections }) => ({
      id,
      title,
      name,
      sections: sections.map(({ anchor, heading, text }) => ({ anchor, heading, text })),
    })),
    byPage: byPage.toJSON(),
    bySection: bySection.toJSON(),
  }
}
