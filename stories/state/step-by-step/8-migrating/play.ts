import { expect } from 'storybook/test'
import { faults } from 'react-pattern-catalog/mocks'
import type { Column } from '../testing/every-column'

export async function play(column: Column): Promise<void> {
  const { advance, canvas, click, network, reload, texts, type } = column
  await reload()
  await advance(300)

  // The latest search wins.
  const older = network.holdNextResponse('books')
  await type(canvas.getByRole('textbox'), 'ma')
  await advance(300)
  await type(canvas.getByRole('textbox'), 'r')
  await advance(300)
  await older.release()
  await expect(texts('button')).toEqual(['Borrow Middlemarch (5)'])
  await expect(texts('alert')).toEqual([])

  // A failed loan names the cause.
  network.failNext('borrow', faults.status(500))
  await click(canvas.getByRole('button'))
  await expect(texts('alert').join()).toContain('HTTP 500')

  // A double click borrows once, and the search runs again.
  const loan = network.holdNextRequest('borrow')
  await click(canvas.getByRole('button'))
  await click(canvas.getByRole('button'))
  await loan.release()
  await advance(300)
  await expect(texts('button')).toEqual(['Borrow Middlemarch (4)'])
}
