import MiniSearch from 'minisearch'
import { PAGE_OPTIONS, SECTION_OPTIONS, type IndexedPage, type IndexFile } from './index-file.ts'
import { parseQuery, type Concept } from './query.ts'
import { snippet, type SnippetPart } from './snippet.ts'
import { tokenize } from './terms.ts'

/** A page that matches, and its best section. */
export interface Hit {
  id: string
  name: string
  /** The sidebar's folders that hold the page. */
  folders: string[]
  /** Undefined for the top of the page. */
  section?: { anchor: string; heading: string }
  snippet: SnippetPart[]
}

export type SearchFunction = (query: string) => Hit[]

const MAX_HITS = 8
/** A page that scores less than this share of the best one is left out. */
const MIN_SHARE = 0.25
/** How much a page's best section adds: it shows that the words occur together. */
const SECTION_WEIGHT = 0.25

/** A concept, with the score that it gives to each page and section, by id. */
interface Match extends Concept {
  scores: Map<string, number>
}

const total = (matches: Match[], id: string): number =>
  matches.reduce((sum, { scores }) => sum + (scores.get(id) ?? 0), 0)

/** The section that best matches what the page's name leaves of the query, if one matches enough. */
function sectionToOpen(
  page: IndexedPage,
  matches: Match[],
): IndexedPage['sections'][0] | undefined {
  const name = tokenize(page.name)
  const words = matches.filter(
    ({ terms, isPhrase }) => !isPhrase && !name.some((term) => (terms.get(term) ?? 0) > 0.5),
  )
  if (words.length === 0) return undefined
  const idOf = ({ anchor }: { anchor: string }): string => `${page.id}#${anchor}`
  const counted = [...words, ...matches.filter(({ isPhrase }) => isPhrase)]
  return page.sections
    .filter(
      (section) =>
        words.filter(({ scores }) => scores.has(idOf(section))).length >= words.length / 2,
    )
    .sort((a, b) => total(counted, idOf(b)) - total(counted, idOf(a)))[0]
}

function toHit(page: IndexedPage, matches: Match[]): Hit {
  const section = sectionToOpen(page, matches)
  const terms = matches.flatMap(({ terms, isPhrase }) => (isPhrase ? [] : [...terms.keys()]))
  return {
    id: page.id,
    name: page.name,
    folders: page.title.split('/').slice(0, -1),
    section: section?.anchor ? section : undefined,
    snippet: snippet(section?.text || (page.sections[0]?.text ?? ''), new Set(terms)),
  }
}

export function createSearch({ pages, byPage, bySection }: IndexFile): SearchFunction {
  const indexes = [
    MiniSearch.loadJS(byPage, PAGE_OPTIONS),
    MiniSearch.loadJS(bySection, SECTION_OPTIONS),
  ]
  const vocabulary = new Map(
    byPage.index.map(([term, fields]) => [
      term,
      new Set(Object.values(fields).flatMap((counts) => Object.keys(counts))).size,
    ]),
  )

  /** A concept counts once, by its best term. */
  function match(concept: Concept): Match {
    const scores = new Map<string, number>()
    for (const [term, weight] of concept.terms) {
      // MiniSearch judges rarity field by field, so to it "component" is a rare word in a title.
      const rarity = Math.log((pages.length + 1) / (vocabulary.get(term) ?? 1)) ** 0.8
      for (const { id, score } of indexes.flatMap((index) => index.search(term))) {
        // The power flattens each score, so matching more of the words beats repeating one.
        const value = score ** 0.6 * rarity * weight
        scores.set(String(id), Math.max(value, scores.get(String(id)) ?? 0))
      }
    }
    return { ...concept, scores }
  }

  return (query) => {
    const matches = parseQuery(query, vocabulary).map(match)
    const ranked = pages
      .map((page) => {
        const sections = page.sections.map(({ anchor }) => total(matches, `${page.id}#${anchor}`))
        return { page, score: total(matches, page.id) + SECTION_WEIGHT * Math.max(0, ...sections) }
      })
      .sort((a, b) => b.score - a.score)
    return ranked
      .filter(({ score }) => score > MIN_SHARE * (ranked[0]?.score ?? 0))
      .slice(0, MAX_HITS)
      .map(({ page }) => toHit(page, matches))
  }
}
