const MAX_LENGTH = 200

/** The validation error for a trimmed title, if any. */
export function validateTitle(title: string): string | undefined {
  // By code point, so that an emoji or a rare kanji does not count twice.
  const { length } = Array.from(title)
  if (length === 0) return 'Enter a title.'
  if (length <= MAX_LENGTH) return undefined
  return `A title can have ${MAX_LENGTH} characters, and this one has ${length}.`
}

/** The client's approximation of the server's search. */
export function matchesSearch(title: string, q: string): boolean {
  const normalise = (text: string): string => text.normalize().toLowerCase()
  return normalise(title).includes(normalise(q))
}
