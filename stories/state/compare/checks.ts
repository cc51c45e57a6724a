import type { StoryContext } from '@storybook/react-vite'
import { expect, waitFor, within } from 'storybook/test'
import { describeRow, readRows } from '#src/scenarios/page'

type Canvas = StoryContext['canvas']

export const columnOf = (canvas: Canvas, name: string): HTMLElement =>
  canvas.getByRole('region', { name })

export function expectFirstRow(canvas: Canvas, names: string[], row: string): Promise<void> {
  return waitFor(async () => {
    const seen = names.map((name) => readRows(columnOf(canvas, name)).map(describeRow)[0])
    await expect(seen).toEqual(names.map(() => row))
  })
}

export async function expectBadge(canvas: Canvas, names: string[], badge: string): Promise<void> {
  for (const name of names) await within(columnOf(canvas, name)).findByText(badge)
}

/**
 * Waits for each line of commentary in turn. One timeout for a whole scenario fails on a busy
 * machine.
 */
export async function expectCommentary(canvas: Canvas, text: string | RegExp): Promise<void> {
  const line = canvas.getByRole('status', { name: 'Commentary' })
  while (!within(line).queryByText(text)) {
    const said = line.textContent
    await waitFor(
      () => {
        if (line.textContent === said && !within(line).queryByText(text))
          throw new Error(`The commentary stopped at “${said}”, before ${String(text)}.`)
      },
      { container: line },
    )
  }
}

export function timelineOf(canvas: Canvas, name: string): string[] {
  const list = within(columnOf(canvas, name)).getByRole('list', { name: 'Requests' })
  return Array.from(list.children, (item) => item.textContent)
}
