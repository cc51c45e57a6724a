import { expect } from 'storybook/test'
import { faults } from 'react-pattern-catalog/mocks'
import type { Column } from '../testing/every-column'

export async function play(column: Column): Promise<void> {
  const { advance, canvas, click, network, reload, texts } = column
  const press = (name: RegExp) => click(canvas.getByRole('button', { name }))
  const before = network.log.entries().length
  const paths = () =>
    network.log
      .entries()
      .slice(before)
      .map(({ path }) => path)
      .sort()

  // The total and the list share a request, and a fresh record is not fetched again.
  await reload()
  await press(/Dracula/)
  await press(/Emma/)
  await expect(paths()).toEqual(['/books', '/books/1', '/books/2'])

  // A loan updates all three views, even if the list from the loan before arrives last.
  const older = network.holdNextResponse('books')
  await press(/Borrow/)
  await press(/Borrow/)
  await older.release()
  await expect(texts('paragraph')).toEqual(['On the shelf: 13'])
  await expect(texts('button')).toContain('Emma (3)')
  await expect(texts('status')).toEqual(['Emma: 3 left'])

  // A stale record shows at once, and is fetched again meanwhile.
  await press(/Dracula/)
  for (const book of network.backend.books) book.copies = 1
  await advance(10_000)
  const refetch = network.holdNextResponse('book')
  await press(/Emma/)
  await expect(texts('status')).toEqual(['Emma: 3 left'])
  await refetch.release()
  await expect(texts('status')).toEqual(['Emma: 1 left'])

  // A loan also updates a record whose first response is still on its way.
  const first = network.holdNextResponse('book')
  await press(/Middlemarch/)
  await press(/Borrow/)
  await first.release()
  await expect(texts('status')).toEqual(['Middlemarch: 0 left'])

  // A failure names its cause, and another response does not clear it.
  network.failNext('books', faults.status(503))
  const detail = network.holdNextResponse('book')
  await reload()
  await detail.release()
  await expect(texts('alert').join()).toContain('HTTP 503')
}
