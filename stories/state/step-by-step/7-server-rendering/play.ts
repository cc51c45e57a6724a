import { expect } from 'storybook/test'
import type { Column } from '../testing/every-column'

export async function play({ canvas, click, network, reload }: Column): Promise<void> {
  const pageOf = (user: string) => canvas.getByLabelText(`${user}’s page`).textContent
  await reload()

  // Ben's request starts and ends while Ada's waits for her loans.
  const adasLoans = network.holdNextResponse('loans')
  await click(canvas.getByRole('button', { name: 'Send two requests' }))
  await expect(pageOf('Ben')).toBe('<p>Ben has borrowed Dracula</p>')
  await adasLoans.release()
  await expect(pageOf('Ada')).toBe('<p>Ada has borrowed Emma</p>')
}
