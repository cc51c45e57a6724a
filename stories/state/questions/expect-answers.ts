import { expect } from 'vitest'

/**
 * Fails unless the file that the page reads holds what this run found.
 * `npm test -- compiler.test tearing.test one-more-field -u` renews the files.
 */
export function expectAnswers(found: object, file: string): Promise<void> {
  return expect(`${JSON.stringify(found, null, 2)}\n`).toMatchFileSnapshot(file)
}
