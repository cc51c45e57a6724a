import type { Locator, Page } from 'playwright'
import { expect } from 'vitest'

/** The accessible name of the focused element, near enough. */
export const focused = (page: Page): Promise<string> =>
  page.evaluate(() => {
    const element = document.activeElement
    if (!element || element === document.body) return 'nothing'
    const label = element instanceof HTMLInputElement ? element.labels?.[0]?.textContent : undefined
    return (element.ariaLabel ?? label ?? element.textContent).trim()
  })

export const count = (locator: Locator): ReturnType<typeof expect.poll<number>> =>
  expect.poll(() => locator.count())

/** Presses each key for real, and expects the focus on something whose name starts as given. */
export async function walk(page: Page, ...steps: [key: string, name: string][]): Promise<void> {
  for (const [key, name] of steps) {
    await page.keyboard.press(key)
    await expect
      .poll(async () => (await focused(page)).slice(0, name.length), { message: `After ${key}` })
      .toBe(name)
  }
}
