import { expect, test } from 'vitest'
import { listApi } from './list-api'

test('the public API is as listed; after a change that is meant, run this with -u', async () => {
  await expect(listApi()).toMatchFileSnapshot('../../docs/api.txt')
})
