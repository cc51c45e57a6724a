const MAX_LENGTH = 200

export const TITLE_ERRORS = {
  titleMissing: 'Enter a title.',
  titleTooLong: (length: number, maxLength: number): string =>
    `A title can have ${maxLength} characters, and this one has ${length}.`,
}

/** The validation error for a trimmed title, if any. */
export function validateTitle(title: string, errors = TITLE_ERRORS): string | undefined {
  // By code point, so that an emoji or a rare kanji does not count twice.
  const { length } = Array.from(title)
  if (length === 0) return errors.titleMissing
  if (length <= MAX_LENGTH) return undefined
  return errors.titleTooLong(length, MAX_LENGTH)
}

/** The client's approximation of the server's search. */
export function matchesSearch(title: string, q: string): boolean {
  const normalise = (text: string): string => text.normalize().toLowerCase()
  return normalise(title).includes(normalise(q))
}
