import { expect, test } from 'vitest'
import { STORES } from '#bench/stores/list'
import { relativePath, traceImports } from '#scripts/source/trace-imports'

/** The stores and patterns that opening `entry` downloads. */
const loadedBy = (entry) => [
  ...new Set(
    traceImports(entry).files.flatMap(
      (file) =>
        /^src\/((?:stores|patterns)\/(?!shared)[\w-]+)\//.exec(relativePath(file))?.[1] ?? [],
    ),
  ),
]

test.each(['.storybook/preview.tsx', '.storybook/docs-container.tsx', 'stories/support/docs'])(
  '%s loads no store and no pattern',
  (entry) => {
    expect(loadedBy(entry)).toEqual([])
  },
)

test('the first page loads only the field that its search box is made of', () => {
  expect(loadedBy('stories/welcome/welcome.mdx')).toEqual([
    'patterns/merge-refs',
    'patterns/text-field',
  ])
})

test.each(STORES.map(({ id }) => id))('the stories of %s load no other store', (id) => {
  expect(loadedBy(`stories/state/${id}/${id}.stories.tsx`)).toEqual([`stores/${id}`])
})
