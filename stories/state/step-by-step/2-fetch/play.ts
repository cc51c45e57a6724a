import { expect } from 'storybook/test'
import { faults } from 'react-pattern-catalog/mocks'
import type { Column } from '../testing/every-column'

export async function play({ canvas, click, network, reload, texts }: Column): Promise<void> {
  const first = network.holdNextRequest('books')
  await reload()
  await expect(texts('status')).toEqual(['Loading…'])

  await first.fail(faults.status(503, 'Down for maintenance'))
  await expect(texts('alert'), 'the error').toEqual(['Could not load the books. Try again'])

  const second = network.holdNextRequest('books')
  await click(canvas.getByRole('button', { name: 'Try again' }))
  await expect(texts('status')).toEqual(['Loading…'])

  await second.release()
  await expect(texts('listitem')).toEqual(['Emma', 'Dracula', 'Middlemarch'])
}
