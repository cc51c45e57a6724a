import { expect, within } from 'storybook/test'
import { faults } from 'react-pattern-catalog/mocks'
import type { PlayContext } from '#stories/support/testing/play'
import { server } from '../driver'

export async function comparesModes(context: PlayContext): Promise<void> {
  const { canvas, step, userEvent } = context
  const network = server(context)
  for (const [name, pathWhileLoading, keepsOldPage] of [
    ['Declarative routes', '/books/emma', false],
    ['Data router', '/', true],
  ] as const) {
    const panel = within(canvas.getByRole('group', { name }))
    await step(
      `${name}: the old page ${keepsOldPage ? 'stays' : 'goes'} while loading`,
      async () => {
        const response = network.holdNextResponse('book')
        await userEvent.click(panel.getByRole('link', { name: 'Emma' }))
        await panel.findByText('Loading…')
        await expect(panel.getByText(pathWhileLoading)).toBeVisible()
        await expect(panel.queryByText('Choose a book.') !== null).toBe(keepsOldPage)
        await response.release()
        await panel.findByText('Emma, by Jane Austen')
        await expect(panel.getByText('/books/emma')).toBeVisible()
      },
    )
    await step(`${name}: a failure shows inside the layout`, async () => {
      network.failNext('book', faults.status(404))
      await userEvent.click(panel.getByRole('link', { name: 'Kokoro' }))
      await expect(await panel.findByRole('alert')).toHaveTextContent('HTTP 404')
      await expect(panel.getByRole('link', { name: 'Emma' })).toBeVisible()
    })
  }
}
