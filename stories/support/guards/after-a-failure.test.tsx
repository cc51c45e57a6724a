import { expect, test } from 'vitest'
import { runAsStory } from '../testing/run-as-story'

// Whichever runs second is the check.
test.each([1, 2])('a story that fails a guard leaves animations running (%i)', async () => {
  expect(getComputedStyle(document.body).animationPlayState).toBe('running')
  await expect(runAsStory(async () => console.error('Lost'))).rejects.toThrow('Lost')
})
