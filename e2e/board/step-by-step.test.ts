import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { withCatalog } from '../support/catalog'

const open = withCatalog()
const pathOf = (step) => `index.html?path=/docs/state-step-by-step-${step}--docs`

const chosen = (preview, label) =>
  preview
    .getByRole('combobox', { name: new RegExp(`^${label}, column`) })
    .evaluateAll((pickers) => pickers.map(({ value }) => value))

test('the choice of columns is in the URL, and holds after a reload and on the next step', async () => {
  const { page, preview } = await open(pathOf('1-counter'))
  const columns = ['redux-thunk', 'tanstack-query', 'zustand']
  await preview.getByRole('combobox', { name: 'Code, column 2' }).selectOption('TanStack Query')
  await preview
    .getByRole('group', { name: 'Demo: TanStack Query' })
    .getByText('wrong tool')
    .waitFor()
  await page.waitForURL(/columns.*tanstack-query/)

  await page.reload()
  await expect.poll(() => chosen(preview, 'Demo')).toEqual(columns)

  await preview.getByRole('link', { name: 'Fetch', exact: true }).click()
  await preview.getByRole('heading', { name: 'Step 2: Fetch' }).waitFor()
  await expect.poll(() => chosen(preview, 'Code')).toEqual(columns)
  await page.waitForURL(/2-fetch.*columns.*tanstack-query/)
})

test('an unknown approach gives way to a default', async () => {
  const { preview } = await open(`${pathOf('2-fetch')}&globals=columns:mobx+jotai`)
  await expect.poll(() => chosen(preview, 'Demo')).toEqual(['redux-thunk', 'jotai', 'redux-saga'])
})

test('on a narrow screen the columns are tabs, which keep their state', async () => {
  const { page } = await open('iframe.html?viewMode=docs&id=state-step-by-step-1-counter--docs')
  await page.setViewportSize({ width: 390, height: 800 })
  const tabs = page.getByRole('tablist', { name: 'Demo' })
  await tabs.getByRole('tab', { name: 'Redux Thunk' }).click()
  await page.getByRole('button', { name: 'Add a book' }).click()
  await tabs.getByRole('tab', { name: 'Zustand' }).click()
  expect(await page.getByRole('status').allTextContents()).toEqual(['In your basket: 0'])
  await page.keyboard.press('Home')
  expect(await page.getByRole('status').allTextContents()).toEqual(['In your basket: 1'])
})

test('in the built site the trace has effects and renders, and the usual rollback breaks', async () => {
  const { preview } = await open(pathOf('4-optimistic-update'))
  const [broken, fixed] = ['Redux Saga, broken', 'Redux Saga'].map((name) =>
    preview.getByRole('group', { name, exact: true }),
  )
  for (const side of [broken, fixed]) {
    await side.getByRole('checkbox', { name: 'Emma' }).waitFor()
    await side.getByRole('button', { name: 'Click twice, fail both' }).click()
  }
  for (const side of [broken, fixed]) {
    await expect.poll(() => side.getByText('PUT /books/1 → failed').count()).toBe(2)
    await side.getByRole('button', { name: 'Click twice, fail both', disabled: false }).waitFor()
    expect(await side.getByRole('list').textContent()).toMatch(/call\(putBook\).*render <Books>/)
    expect(await side.getByRole('checkbox', { name: 'Emma' }).isChecked()).toBe(side === broken)
  }
})

test('Copy and the Markdown give a column’s file exactly', async () => {
  const file = readFileSync('stories/state/step-by-step/2-fetch/columns/zustand.tsx', 'utf8')
  const { page, preview } = await open(pathOf('2-fetch'))
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write'])
  const column = preview.getByRole('group', { name: 'Code: Zustand' })
  await column.getByRole('button', { name: 'Copy' }).click()
  await column.getByRole('button', { name: 'Copied' }).waitFor()
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(file)
  expect(readFileSync('storybook-static/markdown/state-step-by-step-2-fetch.md', 'utf8')).toContain(
    file,
  )
})
