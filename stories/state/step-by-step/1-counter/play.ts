import { expect } from 'storybook/test'
import type { Column } from '../testing/every-column'

export async function play({ canvas, click, reload, texts }: Column): Promise<void> {
  await reload()
  await expect(texts('status')).toEqual(['In your basket: 0'])

  await click(canvas.getByRole('button', { name: 'Add a book' }))
  await click(canvas.getByRole('button', { name: 'Add a book' }))
  await expect(texts('status')).toEqual(['In your basket: 2'])
}
