import { expect, test } from 'vitest'
import { idsOf } from './site-index'

test('the site’s URLs are as listed; add new ones with -u, and never take one away', async () => {
  await expect(`${[...idsOf('docs'), ...idsOf('story')].sort().join('\n')}\n`).toMatchFileSnapshot(
    'urls.txt',
  )
})
