import { expect, test } from 'vitest'
import { withCatalog } from '../support/catalog'

const open = withCatalog()

test('the human pace plays a story again, marks what it uses, and still passes', async () => {
  const { page, preview } = await open('?path=/story/rendering-error-boundaries--lost-report')
  await preview.getByText('Requests (2)').waitFor()
  await page.getByRole('button', { name: /Pace of play functions/ }).click()
  await page.getByRole('option', { name: 'Human pace' }).click()

  const frame = page.frames().find((each) => each.url().includes('iframe.html'))
  const marked = await frame.waitForFunction(
    () => document.getAnimations().find(({ id }) => id === 'pace-mark')?.effect.target.type,
  )
  expect(await marked.jsonValue()).toBe('radio')
  await preview.getByText('Requests (2)').waitFor()
})

test('the manager and the page follow the theme', async () => {
  const { page, preview } = await open('?path=/docs/welcome--docs')
  await preview.getByRole('heading', { level: 1 }).waitFor()
  await page.getByRole('button', { name: /Theme/ }).click()
  await page.getByRole('option', { name: 'Dark' }).click()
  const background = (locator) =>
    locator.evaluate((element) => getComputedStyle(element).backgroundColor)
  await expect.poll(() => background(preview.locator('.sbdocs-wrapper'))).toBe('rgb(20, 22, 27)')
  await expect.poll(() => background(page.locator('body'))).toBe('rgb(14, 16, 20)')
})

test('behaviour tests are hidden in the sidebar, until one click, and their URLs still open', async () => {
  const { page, preview } = await open('?path=/story/composition-render-props--hands-on')
  const hidden = page.locator('#composition-render-props--uncontrolled')
  await page.locator('#composition-render-props--inner-component').waitFor()
  expect(await hidden.count()).toBe(0)
  const toggle = page.getByRole('switch', { name: 'Show tests' })
  await toggle.click()
  await hidden.waitFor()
  await toggle.click()
  await hidden.waitFor({ state: 'detached' })

  await page.goto(new URL('?path=/story/composition-render-props--uncontrolled', page.url()).href)
  await preview.getByRole('button', { name: 'Hide' }).waitFor()
})
