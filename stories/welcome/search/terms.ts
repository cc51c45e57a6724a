const STOP_WORDS = new Set(
  `a about after also am an and any anything are as at be because been being best between but by
  can cannot cant correct could did didnt difference do does doesnt doing dont example few for
  from get gets getting go goes got had happen happens has have here how i if im in into is isnt
  it its just make makes me mean means my need not of on only or our please properly react
  reactjs really should so some something still than that the their them then there these they
  this those to too tutorial up us using versus very vs want was way we were what whats when
  where which while who why will with without wont work working works would you your`.split(/\s+/),
)

/** British spellings become American ones. Both the pages and the query pass through these. */
const SPELLINGS: [RegExp, string][] = [
  [/(?<=.{3})is(e|es|ed|ing|er|ers|ation|ations)$/, 'iz$1'],
  [/(?<=.{3})our(?=s?$|ed$|al$|it)/, 'or'],
  [/(?<=(dia|cata|ana)log)ue/, ''],
  [/^centre/, 'center'],
]

const IRREGULAR_FORMS = new Map(
  `children:child lost:lose ran:run froze:freeze frozen:freeze hidden:hide shown:show thrown:throw
  sent:send kept:keep broken:break chosen:choose written:write indices:index built:build`
    .split(/\s+/)
    .map((pair) => [pair.split(':')[0], pair.split(':')[1]]),
)

/** Each rule in turn cuts an ending, so that "validates", "validated" and "validation" meet. */
const ENDINGS: [RegExp, string][] = [
  [/(?<=..)ie[sd]$/, 'y'],
  [/(?<=.[^sui])s$/, ''],
  [/(?<=.{4})ly$/, ''],
  [/(?<=.iz)ation$/, ''],
  [/(?<=.{3}[ts])ion$/, ''],
  [/(?<=[aeiouy].*[^e])(?<=...)(ing|ed)$/, ''],
  [/(?<=...)e$/, ''],
  [/(?<=..)([^aeious])\1$/, '$1'],
]

function stem(word: string): string {
  return [...SPELLINGS, ...ENDINGS].reduce(
    (text, [pattern, replacement]) => text.replace(pattern, replacement),
    IRREGULAR_FORMS.get(word) ?? word,
  )
}

/** A word, with the prefixes and apostrophes that belong to it: "re-render", "doesn't". */
export const WORD = /(?:\b(?:re|un|pre|non|auto)-)?[\p{L}\d]+(?:['’]\p{L}+)?/giu

const normalise = (word: string): string =>
  word
    .toLowerCase()
    .replace(/['’]s$/, '')
    .replace(/['’-]/g, '')

/** The words of a text that carry meaning, in their own case. */
export const wordsOf = (text: string): string[] =>
  (text.match(WORD) ?? []).filter((word) => !STOP_WORDS.has(normalise(word)))

export const termOf = (word: string): string => stem(normalise(word))

/** The terms inside a camelCase name: `useDeferredValue` has "defer" and "value". */
export function partsOf(word: string): string[] {
  const parts = word.split(/(?<=[a-z])(?=[A-Z])/)
  if (parts.length === 1) return []
  return wordsOf(parts.join(' ').replace(/^use /, '')).map(termOf)
}

/** Two neighbouring terms as one, so that a phrase outranks its words found apart. */
const pairOf = (first: string, second: string): string => `${first}_${second}`

export const pairsOf = (terms: string[]): string[] =>
  terms.slice(1).map((term, index) => pairOf(terms[index] ?? '', term))

/** Everything by which a text can be found. */
export function tokenize(text: string): string[] {
  return text.split(/[.,;:?!·] /).flatMap((clause) => {
    const words = wordsOf(clause)
    const terms = words.map(termOf)
    const parts = words.map(partsOf)
    return [...terms, ...pairsOf(terms), ...parts.flat(), ...parts.flatMap(pairsOf)]
  })
}
