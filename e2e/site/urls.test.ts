import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { entriesOf, idsOf } from '../support/site-index'

test('the site’s URLs are as listed; add new ones with -u', async () => {
  const ids = [...idsOf('docs'), ...idsOf('story')].sort()
  const listed = readFileSync('e2e/urls.txt', 'utf8').trim().split('\n')
  const gone = listed.filter((id) => !ids.includes(id))
  expect(gone, 'A story must keep its export’s name, and its title or else its old `id`').toEqual(
    [],
  )
  await expect(`${ids.join('\n')}\n`).toMatchFileSnapshot('../urls.txt')
})

test('no two pages share a visible name', () => {
  const names = entriesOf('docs').map(({ title }) => title.split('/').at(-1))
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([])
})

// A page takes the tags of its first story.
test('no page is hidden from the sidebar with the tests', () => {
  const isHidden = ({ tags }) => tags.includes('behaviour') || tags.includes('scenario')
  expect(entriesOf('docs').filter(isHidden)).toEqual([])
})
