import { partsOf, termOf, WORD } from './terms.ts'

export interface SnippetPart {
  text: string
  isMatch: boolean
}

const LENGTH = 170

/** Cuts a text at the words that match. */
function highlight(text: string, terms: Set<string>): SnippetPart[] {
  return text.split(new RegExp(`(${WORD.source})`, WORD.flags)).map((part, index) => ({
    text: part,
    isMatch: index % 2 === 1 && [termOf(part), ...partsOf(part)].some((term) => terms.has(term)),
  }))
}

/** A line or two of a text, from the sentence that has the most of the terms. */
export function snippet(text: string, terms: Set<string>): SnippetPart[] {
  const sentences = text.split(/(?<=[.?!]) /)
  const counts = sentences.map(
    (sentence) =>
      new Set(highlight(sentence, terms).flatMap((part) => (part.isMatch ? termOf(part.text) : [])))
        .size,
  )
  const rest = sentences.slice(counts.indexOf(Math.max(...counts))).join(' ')
  const cut = rest.length > LENGTH ? `${rest.slice(0, LENGTH).replace(/\W*\s\S*$/, '')}…` : rest
  return highlight(cut, terms)
}
