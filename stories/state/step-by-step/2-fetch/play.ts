import { expect } from 'storybook/test'
import { faults } from 'react-pattern-catalog/mocks'
import type { Column } from '../testing/every-column'

export async function play({ canvas, click, network, reload, texts }: Column): Promise<void> {
  const first = network.holdNextRequest('books')
  await reload()
  await expect(texts('status')).toEqual(['Loading…'])

  await first.fail(faults.status(503))
  await expect(texts('alert').join(), 'the error').toMatch(/Could not load the books.*HTTP 503/)

  const second = network.holdNextRequest('books')
  await click(canvas.getByRole('button', { name: 'Try again' }))
  await expect(texts('status')).toEqual(['Loading…'])

  await second.release()
  await expect(texts('listitem')).toEqual(['Emma', 'Dracula', 'Middlemarch'])
}
