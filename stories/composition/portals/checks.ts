import type { StoryContext } from '@storybook/react-vite'
import { expect, screen, waitFor, within } from 'storybook/test'
import { faults, type Clock, type Network } from 'react-pattern-catalog/mocks'
import type { createProjectBackend } from './backend'
import { button, field, openDialogs, toasts } from './queries'

interface Play extends Pick<StoryContext, 'canvas' | 'canvasElement' | 'userEvent'> {
  step: (label: string, run: () => Promise<void>) => Promise<void> | void
}

function themeAndDirection(element: HTMLElement): string {
  const { colorScheme, direction } = getComputedStyle(element)
  return `${colorScheme} ${direction}`
}

export async function overlaysInheritFromPanel({
  canvasElement,
  step,
  userEvent,
}: Play): Promise<void> {
  const overlays = (): HTMLElement[] => [
    screen.getByRole('note'),
    screen.getByRole('dialog'),
    screen.getByRole('tooltip'),
    toasts().getByRole('listitem'),
  ]
  const expectAll = (expected: string): Promise<void> =>
    waitFor(() =>
      expect(overlays().map(themeAndDirection)).toEqual([expected, expected, expected, expected]),
    )
  const inDialog = (name: string): HTMLElement =>
    within(screen.getByRole('dialog')).getByRole('button', { name })

  await step('Four overlays render outside the panel, in its theme', async () => {
    await userEvent.click(button('Show banner'))
    await userEvent.click(button('Open dialog'))
    await userEvent.keyboard('{Tab}{Tab}{Enter}')
    await expectAll('dark ltr')
    for (const overlay of overlays()) await expect(canvasElement).not.toContainElement(overlay)
  })
  await step('They read its context', async () => {
    for (const overlay of overlays().slice(0, 3)) {
      await expect(overlay).toHaveTextContent('Signed in as Amara Okafor')
    }
  })
  await step('They update with it while they are open', async () => {
    // A bare click() leaves focus, and so the tooltip, where it is.
    inDialog('Switch theme').click()
    await expectAll('light ltr')
    inDialog('Switch direction').click()
    await expectAll('light rtl')
  })
}

export async function failedSaveKeepsText(
  { canvas, step, userEvent }: Play,
  network: Network<ReturnType<typeof createProjectBackend>>,
  clock: Clock,
): Promise<void> {
  const name = 'Autumn <b>catalogue</b>'
  await userEvent.click(button('Rename'))
  await userEvent.clear(field('Name'))
  await userEvent.keyboard(name)

  for (const [cause, fault] of [
    ['The connection to the server failed', faults.drop()],
    [
      'Projects are read-only for now (HTTP 503)',
      faults.status(503, 'Projects are read-only for now'),
    ],
  ] as const) {
    await step(`The dialog says: ${cause}`, async () => {
      network.failNext('rename', fault)
      await userEvent.click(button('Save'))
      await network.settled()
      await expect(within(screen.getByRole('dialog')).getByRole('alert')).toHaveTextContent(cause)
      await expect(field('Name')).toHaveValue(name)
      await expect(button('Save')).toHaveFocus()
    })
  }
  await step('The next try saves, closes the dialog and says so', async () => {
    await userEvent.click(button('Save'))
    await network.settled()
    await expect(openDialogs()).toEqual([])
    await expect(canvas.getByRole('heading', { name })).toBeVisible()
    await expect(button('Rename')).toHaveFocus()
    // The live region has just left the dialog. Text mounted with it would not be announced.
    const liveRegion = document.querySelector('[role="log"][aria-live]')
    await expect(liveRegion).toBeEmptyDOMElement()
    await clock.advance(150)
    await expect(liveRegion).toHaveTextContent(`Renamed to “${name}”.`)
  })
}
