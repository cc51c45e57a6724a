import { expect, test } from 'vitest'
import { search } from './search'

test.each([
  ['apis', 'useref', ['Memoization']],
  ['apis', 'flushSync()', ['Batching']],
  ['apis', 'React.flushSync', ['Batching']],
  ['apis', 'createPortal', ['Portals']],
  ['problems', 'my input loses focus', ['Render Props', 'Keys']],
  ['problems', 'Why is my effect running twice?', ['Batching']],
  ['problems', 'zebra', []],
])('%s: “%s” leads to %j', (kind, query, names) => {
  expect(search(kind, query).map(({ topic }) => topic.name)).toEqual(names)
})
