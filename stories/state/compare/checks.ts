import type { StoryContext } from '@storybook/react-vite'
import { expect, waitFor, within } from 'storybook/test'
import { describeRow, readRows } from '#src/scenarios/page'

type Canvas = StoryContext['canvas']

export const laneOf = (canvas: Canvas, name: string): HTMLElement =>
  canvas.getByRole('region', { name })

export function expectFirstRow(canvas: Canvas, names: string[], row: string): Promise<void> {
  return waitFor(async () => {
    const seen = names.map((name) => readRows(laneOf(canvas, name)).map(describeRow)[0])
    await expect(seen).toEqual(names.map(() => row))
  })
}

export async function expectMarker(canvas: Canvas, names: string[], marker: string): Promise<void> {
  for (const name of names) await within(laneOf(canvas, name)).findByText(marker)
}

/** Follows the commentary line by line. One limit for a whole provocation fails on a busy machine. */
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
  const list = within(laneOf(canvas, name)).getByRole('list', { name: 'Requests' })
  return Array.from(list.children, (item) => item.textContent)
}
