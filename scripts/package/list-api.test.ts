import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { listApi, namesIn } from './list-api'

test('the names of a listing are its exports and the members of its types', () => {
  const listing = `tabs\n  Tab: () => void\n  type TabProps\n\ninterface TabProps {\n    on?: 1;\n}`
  expect(namesIn(listing)).toEqual(['tabs: Tab', 'tabs: TabProps', 'TabProps: on'])
  expect(namesIn(`${listing}\n\ntype OldProps = TabProps;`)).toContain('OldProps: on')
  expect(namesIn(`${listing}\n\ninterface More extends TabProps {\n}`)).toContain('More: on')
})

test('the public API is as listed; add to it with -u', async () => {
  const listing = listApi()
  const names = new Set(namesIn(listing))
  const gone = namesIn(readFileSync('docs/api.txt', 'utf8')).filter((name) => !names.has(name))
  expect(gone, 'A released name must stay, if only as a deprecated alias').toEqual([])
  await expect(listing).toMatchFileSnapshot('../../docs/api.txt')
})
