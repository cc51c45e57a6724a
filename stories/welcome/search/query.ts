import { SYNONYM_TERMS, synonymsOf } from './synonyms.ts'
import { pairsOf, partsOf, termOf, wordsOf } from './terms.ts'

/** One thing that a query asks for: the terms that would match it, each with its weight. */
export interface Concept {
  terms: Map<string, number>
  /** Two neighbouring words. It adds to a score, but a page that lacks it has missed no word. */
  isPhrase: boolean
}

/** The terms in the index, each with the number of pages that have it. */
export type Vocabulary = Map<string, number>

const WEIGHTS = { synonym: 0.65, part: 0.4, prefix: 0.9, typo: 0.85, phrase: 0.5 }
const MAX_WORDS = 24

/** The edits between two words, where swapping two neighbouring letters is one. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, index) => index)]
  const at = (i: number, j: number): number => rows[i]?.[j] ?? Infinity
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    rows.push(row)
    for (let j = 1; j <= b.length; j++) {
      const isSwap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      const replace = at(i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1)
      row.push(
        Math.min(
          at(i - 1, j) + 1,
          at(i, j - 1) + 1,
          replace,
          isSwap ? at(i - 2, j - 2) + 1 : Infinity,
        ),
      )
    }
  }
  return at(a.length, b.length)
}

/** The known terms that are nearest to a misspelt word, the most common first. */
function corrections(word: string, vocabulary: Vocabulary): string[] {
  const term = termOf(word)
  const limit = word.length < 4 ? 0 : word.length < 8 ? 1 : 2
  // A typo can hide an ending from the stemmer, so the start of the word is compared too.
  const distanceTo = (known: string): number =>
    Math.min(
      editDistance(term, known),
      known.length >= 5
        ? editDistance(word.toLowerCase().slice(0, known.length), known) + 1
        : Infinity,
    )
  const near = [...new Set([...vocabulary.keys(), ...SYNONYM_TERMS])]
    .filter((known) => !known.includes('_') && Math.abs(known.length - term.length) <= 3)
    .map((known) => ({ known, distance: distanceTo(known) }))
  const nearest = Math.min(limit, ...near.map(({ distance }) => distance))
  return near
    .filter(({ distance }) => distance === nearest)
    .map(({ known }) => known)
    .sort((a, b) => (vocabulary.get(b) ?? 0) - (vocabulary.get(a) ?? 0))
}

function add(terms: Map<string, number>, more: string[], weight: number): void {
  for (const term of more) terms.set(term, Math.max(weight, terms.get(term) ?? 0))
}

/** What a word may mean: itself, two words run together, or else a longer word or a correction. */
function readWord(word: string, vocabulary: Vocabulary): Map<string, number> {
  const term = termOf(word)
  const terms = new Map<string, number>()
  const isKnown = (each: string): boolean => vocabulary.has(each) || SYNONYM_TERMS.has(each)
  const splits = Array.from(
    word,
    (_, at) => `${termOf(word.slice(0, at))}_${termOf(word.slice(at))}`,
  )
  add(terms, [term, ...splits].filter(isKnown), 1)
  if (terms.size === 0) {
    const longer = [...vocabulary.keys()].filter(
      (known) => term.length > 1 && known.startsWith(term) && !known.includes('_'),
    )
    for (const each of longer) add(terms, [each], WEIGHTS.prefix * (term.length / each.length))
    if (longer.length === 0) add(terms, corrections(word, vocabulary), WEIGHTS.typo)
  }
  for (const [each, weight] of [...terms]) add(terms, synonymsOf(each), weight * WEIGHTS.synonym)
  add(terms, partsOf(word), WEIGHTS.part)
  return terms
}

export function parseQuery(query: string, vocabulary: Vocabulary): Concept[] {
  const words = wordsOf(query)
    .slice(0, MAX_WORDS)
    .map((word) => word.slice(0, 40))
  const meanings = words.map((word) => readWord(word, vocabulary))
  const phrases = meanings.slice(1).map((second, index) => {
    const first = meanings[index] ?? new Map<string, number>()
    const phrase = new Map<string, number>()
    for (const [a, weightA] of first)
      for (const [b, weightB] of second)
        add(phrase, pairsOf([a, b]), weightA * weightB * WEIGHTS.phrase)

    // The two words may be one name: "drop down", "use effect", "white screen".
    const both = words.slice(index, index + 2)
    const joined = termOf(both.join(''))
    const others = [joined, ...pairsOf(both.map(termOf))].flatMap(synonymsOf)
    for (const terms of [first, second]) {
      add(terms, [joined], 0.8)
      add(terms, others, WEIGHTS.synonym)
    }
    return phrase
  })
  const toConcept = (terms: Map<string, number>, isPhrase: boolean): Concept => ({
    terms: new Map([...terms].filter(([term]) => vocabulary.has(term))),
    isPhrase,
  })
  return [
    ...meanings.map((terms) => toConcept(terms, false)),
    ...phrases.map((terms) => toConcept(terms, true)),
  ].filter(({ terms }) => terms.size > 0)
}
