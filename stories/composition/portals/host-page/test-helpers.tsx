import type { ReactNode } from 'react'
import { waitFor } from 'storybook/test'
import { expect } from 'vitest'
import preview from '#.storybook/preview'
import { click, hover } from '#stories/support/testing/real-pointer'

// This folder tests the overlays in a page that we did not write, with the browser's own input.

export const [MENU, TOOLTIP, TOAST] = ['[role=menu]', '[role=tooltip]', 'li[data-tone]']

/** The document or shadow root that the test's elements are in. */
let root: Document | ShadowRoot = document

export function lookIn(next: Document | ShadowRoot): void {
  root = next
}

/** These pages are bare fixtures, so axe is left to the stories. The other guards apply. */
export function run(element: ReactNode, play: () => Promise<void>): Promise<void> {
  root = document
  return preview
    .meta({ title: 'Overlays in a host page', parameters: { a11y: { disable: true } } })
    .story({ render: () => <div style={{ padding: 60 }}>{element}</div>, play })
    .run()
}

export const find = (selector: string): Element | null => root.querySelector(selector)

export function byText(text: string): Element {
  const candidates = [...root.querySelectorAll('button, a, span, [role^=menuitem]')]
  const element = candidates.findLast((each) => each.textContent === text)
  if (!element) throw new Error(`Nothing says "${text}".`)
  return element
}

export const expectShown = (selector: string): Promise<void> =>
  waitFor(() => expect(find(selector)).not.toBeNull())
export const expectGone = (selector: string): Promise<void> =>
  waitFor(() => expect(find(selector)).toBeNull())
export const expectFocus = (text: string): Promise<void> =>
  waitFor(() => expect(root.activeElement?.textContent).toBe(text))

/** Resolves once the browser has laid out a frame and told its observers. */
export const observed = (element: Element): Promise<void> =>
  new Promise((resolve) => {
    const observer = new IntersectionObserver(() => {
      observer.disconnect()
      resolve()
    })
    observer.observe(element)
  })

export async function openMenu(): Promise<void> {
  await click(byText('Actions'))
  await expectFocus('Copy')
}
export async function openTooltip(): Promise<void> {
  await hover(byText('Delete'))
  await expectShown(TOOLTIP)
}
export async function openDialog(): Promise<void> {
  await click(byText('Open'))
  await expectShown('dialog:modal')
}
export async function openToast(): Promise<void> {
  await click(byText('Save'))
  await expectShown(TOAST)
}
