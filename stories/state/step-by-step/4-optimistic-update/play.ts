import { expect } from 'storybook/test'
import { faults } from 'react-pattern-catalog/mocks'
import type { Column } from '../testing/every-column'

export async function play({ canvas, click, network, reload, texts }: Column): Promise<void> {
  await reload()
  const emma = canvas.getByRole<HTMLInputElement>('checkbox', { name: 'Emma' })

  // The server is down. Tick and untick, and the two saves fail in that order.
  const recover = network.failAll('books', faults.status(503))
  const saves = [network.holdNextRequest('save'), network.holdNextRequest('save')]
  await click(emma)
  await expect(emma.checked, 'before the server has answered').toBe(true)
  await click(emma)
  for (const save of saves) await save.fail(faults.status(503))
  await expect(emma.checked, 'after both saves failed').toBe(false)
  await expect(texts('alert').join()).toMatch(/Could not save.*HTTP 503/)
  recover()

  // Tick and untick again. The first save is slow, and must not overwrite the second.
  const slow = network.holdNextRequest('save')
  await click(emma)
  await click(emma)
  await slow.release()
  await expect(network.backend.books[0]?.read, 'on the server').toBe(false)
  await expect(emma.checked).toBe(false)

  // A save that succeeds stays.
  await click(emma)
  await expect([emma.checked, network.backend.books[0]?.read]).toEqual([true, true])
  await expect(texts('alert')).toEqual([])
}
