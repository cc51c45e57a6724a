import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { SECTIONS, TECHNIQUE_PAGES } from '#stories/gallery/components'
import { withCatalog } from '../support/catalog'

const open = withCatalog()
const GALLERY = 'iframe.html?viewMode=docs&id=gallery--docs'
const COMPONENTS = Object.values(SECTIONS).flat()

const stories = Object.values(JSON.parse(readFileSync('storybook-static/index.json')).entries)
  .filter(({ type }) => type === 'story')
  .filter(({ tags }) => !tags.some((tag) => ['behaviour', 'scenario', 'pitfall'].includes(tag)))
  .map(({ id }) => id)

const style = (locator, name) =>
  locator.evaluate((element, property) => getComputedStyle(element)[property], name)

test('every page with stories is listed in stories/gallery/components.ts', () => {
  const listed = [...COMPONENTS.map(({ page }) => page), ...TECHNIQUE_PAGES]
  expect(listed.sort()).toEqual([...new Set(stories.map((id) => id.split('--')[0]))].sort())
})

test('every state mounts when it is scrolled to, without taking focus or failing axe', async () => {
  const { page } = await open(`${GALLERY}&globals=network:instant`)
  const errors = []
  page.on('pageerror', (error) => errors.push(error.message))
  await page.getByRole('button', { name: 'Secondary' }).first().waitFor()
  expect(await page.locator('[data-story]').count()).toBe(0)

  await page.evaluate(async () => {
    addEventListener('focusin', ({ target }) => reportError(new Error(`${target.id} took focus`)))
    for (const tile of document.querySelectorAll('section > div > figure')) {
      tile.scrollIntoView()
      while (
        !tile.querySelector(
          '[data-rpc-theme], iframe:not([hidden]), [data-specimen]:not(:has(iframe))',
        )
      )
        await new Promise(requestAnimationFrame)
    }
  })

  const omitted = COMPONENTS.flatMap(({ page, omit = [] }) => omit.map((id) => `${page}--${id}`))
  const expected = stories.filter(
    (id) => !omitted.includes(id) && !TECHNIQUE_PAGES.includes(id.split('--')[0]),
  )
  const shown = await page
    .locator('[data-story]')
    .evaluateAll((all) => all.map((s) => s.dataset.story))
  expect(shown.sort()).toEqual(expected.sort())
  await page.frameLocator('[title$="Invite a colleague"]').locator('dialog:modal').waitFor()
  await page.frameLocator('[title$="Invoice"]').locator('[role=menu]:popover-open').waitFor()
  expect(await page.evaluate(() => document.activeElement === document.body)).toBe(true)
  expect(await page.locator(':modal, summary:visible:has-text("Requests")').count()).toBe(0)
  expect(errors).toEqual([])

  // Each story has had its own axe check.
  await page.addScriptTag({ path: 'node_modules/axe-core/axe.min.js' })
  const { violations } = await page.evaluate(() =>
    window.axe.run(
      { include: ['#storybook-docs'], exclude: ['.sb-story'] },
      {
        runOnly: ['wcag2a', 'wcag2aa', 'wcag21aa', 'wcag22aa'],
        resultTypes: ['violations'],
        iframes: false,
      },
    ),
  )
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([])
})

test('a brand reaches other pages and portals, is carried by the link, and resets', async () => {
  const { page, preview } = await open('?path=/docs/gallery--docs')
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write'])
  const brand = preview.getByRole('group', { name: 'Brand' })
  const accent = brand.getByRole('textbox', { name: 'Accent' })

  await accent.fill('#ffd400')
  await brand.getByRole('button', { name: /^Use #/ }).waitFor()
  expect(await brand.getByRole('row', { name: /^Link/ }).first().textContent()).toBe(
    'Link1.4:1Fail',
  )

  await brand.getByRole('slider', { name: 'Radius' }).press('Home')
  await brand.getByRole('combobox', { name: 'Font' }).selectOption('Serif')
  await brand.getByRole('combobox', { name: 'Density' }).selectOption('Compact')
  await accent.fill('#0a6b5c')
  await page.waitForURL(/0a6b5c/)
  expect(await accent.evaluate((input) => input === document.activeElement)).toBe(true)
  await brand.getByText('Both themes pass').waitFor()
  await brand.getByRole('button', { name: /^Copy/ }).click()
  await brand.getByRole('button', { name: 'Copied' }).waitFor()
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain('accent: #0a6b5c;')

  await preview.getByRole('link', { name: 'Dialog', exact: true }).click()
  await page.waitForURL(/portals-dialog--docs.*0a6b5c/)
  await page.reload()
  await preview.locator('.sb-story').getByRole('button', { name: 'Invite' }).first().click()
  const submit = preview.getByRole('dialog').locator('[data-variant=primary]')
  const looks = ['backgroundColor', 'borderRadius', 'fontFamily', 'minHeight']
  expect(await Promise.all(looks.map((name) => style(submit, name)))).toEqual([
    'rgb(10, 107, 92)',
    '0px',
    'serif',
    '32px',
  ])

  await page.keyboard.press('Escape')
  await page.getByRole('link', { name: 'Gallery' }).first().click()
  await brand.getByRole('button', { name: 'Reset' }).click()
  await page.waitForURL((url) => !url.search.includes('accent'))
  const primary = preview.getByRole('button', { name: 'Primary' }).first()
  await brand.getByText('CSS for your app').scrollIntoViewIfNeeded()
  expect(await style(primary, 'backgroundColor')).toBe('rgb(67, 72, 212)')

  const hasInter = () => document.fonts.load('1em Inter').then((faces) => faces.length)
  for (const frame of page.frames().slice(0, 2)) expect(await frame.evaluate(hasInter)).toBe(1)
})
