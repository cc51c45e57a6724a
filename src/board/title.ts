const MAX_LENGTH = 200

/** What is wrong with a trimmed title, if anything. */
export function titleProblem(title: string): string | undefined {
  // By code point, so that an emoji or a rare kanji does not count twice.
  const { length } = Array.from(title)
  if (length === 0) return 'Enter a title.'
  if (length <= MAX_LENGTH) return undefined
  return `A title can have ${MAX_LENGTH} characters, and this one has ${length}.`
}

/** The server's search, as far as a client can know it. */
export function matchesSearch(title: string, q: string): boolean {
  const fold = (text: string): string => text.normalize().toLowerCase()
  return fold(title).includes(fold(q))
}
