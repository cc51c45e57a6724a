import { expect } from 'storybook/test'
import { faults } from 'react-pattern-catalog/mocks'
import type { Column } from '../testing/every-column'

export async function play(column: Column): Promise<void> {
  const { advance, canvas, network, reload, texts, type } = column
  await reload()
  await advance(300)
  const search = canvas.getByRole('textbox', { name: 'Search' })
  const searches = () =>
    network.requests('books').flatMap(({ path }) => /q=(.+)/.exec(path)?.[1] ?? [])

  // Two letters, with a short pause between them, make one request.
  const older = network.holdNextResponse('books')
  await type(search, 'm')
  await advance(299)
  await type(search, 'a')
  await advance(300)
  await expect(searches()).toEqual(['ma'])

  // Its response, which has Emma too, comes after the next one.
  await type(search, 'r')
  await advance(300)
  await expect(texts('listitem')).toEqual(['Middlemarch'])
  await older.release()
  await expect(texts('listitem')).toEqual(['Middlemarch'])

  // A failed search names the cause.
  network.failNext('books', faults.status(503))
  await type(search, 'c')
  await advance(300)
  await expect(texts('alert').join()).toContain('HTTP 503')
}
