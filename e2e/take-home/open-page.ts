import type { Browser, Page } from 'playwright'
import { onTestFinished } from 'vitest'

/** Opens one example, and waits until it has hydrated. Only the list of tasks has a server. */
export async function openPage(
  browser: Browser,
  url: string,
): Promise<{ page: Page; problems: string[] }> {
  const page = await browser.newPage()
  onTestFinished(() => page.close())
  const problems: string[] = []
  page.on('pageerror', (error) => problems.push(error.message))
  page.on('console', (message) => {
    const noServer = /^(Failed to load resource|WebSocket connection)/.test(message.text())
    if (['error', 'warning'].includes(message.type()) && !noServer) problems.push(message.text())
  })
  const task = { id: 1, key: 'a', owner: 'ada', title: 'Send the invoice', done: false }
  await page.route('**/api/tasks?owner=*', (route) =>
    route.fulfill({ headers: { 'X-Total-Count': '1' }, json: [task] }),
  )
  await page.goto(url)
  await page.locator('[data-hydrated]').waitFor({ state: 'attached' })
  return { page, problems }
}
