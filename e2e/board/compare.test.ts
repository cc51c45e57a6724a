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

test.each([
  ['story/state-compare--side-by-side', 1280, 720],
  ['story/state-compare--side-by-side', 390, 844],
  ['docs/state-compare--docs', 1280, 800],
  ['docs/state-compare--docs', 390, 844],
])('%s opens with the wrong row in view, at %i by %i', async (path, width, height) => {
  const { page, preview } = await open(`index.html?path=/${path}`)
  await page.setViewportSize({ width, height })
  const row = preview.locator('li[data-difference]')
  const isInView = (element) => element.getBoundingClientRect().bottom <= innerHeight
  await row.waitFor()
  await expect.poll(() => row.evaluate(isInView)).toBe(true)

  const cutOff = (body) =>
    [...body.querySelectorAll('[data-folded] *')]
      .filter((each) => each.getBoundingClientRect().right > innerWidth)
      .map((each) => each.textContent)
  expect(await preview.locator('body').evaluate(cutOff)).toEqual([])
})

test('on a phone, a button shows the other controls', async () => {
  const { page, preview } = await open('index.html?path=/story/state-compare--side-by-side')
  await page.setViewportSize({ width: 390, height: 844 })
  await preview.getByRole('searchbox').waitFor({ state: 'hidden' })
  await preview.getByRole('button', { name: 'Controls' }).click()
  await preview.getByRole('searchbox').waitFor()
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
  await expect.poll(() => chosen(code.preview)).toEqual(['Textbook', 'Jotai', 'Undo'])
})
