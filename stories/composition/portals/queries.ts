import { screen, within } from 'storybook/test'

// A portal's content is outside the story's canvas, so these look in the whole page.

type Queries = ReturnType<typeof within<typeof import('@testing-library/dom').queries>>

export const button = (name: string): HTMLElement => screen.getByRole('button', { name })

export const field = (name: string): HTMLElement => screen.getByRole('textbox', { name })

export const toastRegion = (): HTMLElement | null =>
  screen.queryByRole('region', { name: /^Notifications/ })

export const toasts = (): Queries => within(screen.getByRole('region', { name: /^Notifications/ }))

/** The titles of the open modal dialogs. */
export const openDialogs = (): (string | undefined)[] =>
  [...document.querySelectorAll('dialog:modal')].map(
    (each) => each.querySelector('h2')?.textContent,
  )

export const pageIsLocked = (): boolean =>
  getComputedStyle(document.documentElement).overflowY === 'hidden'

/** Whether a pointer would land on the element: it is not clipped, covered or inert. */
export function isClickable(element: HTMLElement): boolean {
  const { left, width, top, bottom } = element.getBoundingClientRect()
  return [top + 3, bottom - 3].every((y) =>
    element.contains(document.elementFromPoint(left + width / 2, y)),
  )
}
