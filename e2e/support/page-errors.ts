import type { Page } from 'playwright'

/** Collects a page's errors, and its requests to any host but the site's. */
export function watchPage(page: Page, siteUrl: string): string[] {
  const problems: string[] = []
  page.on('pageerror', (error) => problems.push(error.message))
  page.on('console', (message) => {
    // Chromium logs the failed requests that the stories are there to show.
    const expected = message.location().url.includes('/api/')
    if (message.type() === 'error' && !expected) problems.push(message.text())
  })
  page.on('request', (request) => {
    const url = new URL(request.url())
    if (url.protocol.startsWith('http') && url.host !== new URL(siteUrl).host)
      problems.push(`A request to ${url.host}`)
  })
  return problems
}
