import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { withCatalog } from '../support/catalog'

const open = withCatalog()

const chosen = (preview) => preview.locator('label:has(:checked):not(li *)').allTextContents()

test('the choice of stores and concern travels in the URL', async () => {
  const { page, preview } = await open('index.html?path=/story/state-compare--side-by-side')
  for (const name of ['Redux Thunk', 'Textbook', 'Jotai']) {
    await preview.getByRole('checkbox', { name }).click()
  }
  await preview.getByRole('radio', { name: 'Cleanup' }).click()
  await page.waitForURL(/jotai.*clean-up|clean-up.*jotai/)

  const shared = await open(page.url())
  await expect
    .poll(() => chosen(shared.preview))
    .toEqual(['Redux Saga', 'Zustand', 'Jotai', 'Cleanup'])
})

test('the scorecard downloads, and its cells lead to the code and the proof', async () => {
  const { page, preview } = await open('index.html?path=/docs/state-scorecard--docs')
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    preview.getByRole('button', { name: 'Download as Markdown' }).click(),
  ])
  expect(readFileSync(await download.path(), 'utf8')).toContain('## At a glance')

  await preview.getByText('Every scenario on every store').click()
  await preview.getByRole('link', { name: 'Fail: rollback on Textbook' }).click()
  await preview.getByText('The snapshot is of the whole list').waitFor()

  const again = await open('index.html?path=/docs/state-scorecard--docs')
  await again.preview.getByText('What the library does, and what we wrote').click()
  const link = again.preview.getByRole('link', { name: /lines of Jotai for undo/ })
  const target = new URL(await link.getAttribute('href'), page.url())
  const code = await open(`index.html${target.search}`)
  await expect.poll(() => chosen(code.preview)).toEqual(['Jotai', 'Textbook', 'Undo'])
})
