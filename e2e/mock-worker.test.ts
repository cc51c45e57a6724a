import { expect, test } from 'vitest'
import { withCatalog } from './catalog'

const open = withCatalog()
const BOARD = 'state-zustand--hands-on&globals=network:instant'

test('the mocks survive going from a lone story to the whole catalog', async () => {
  const { page, preview } = await open(`iframe.html?id=${BOARD}`)
  await page.getByRole('checkbox', { name: 'Book the dentist' }).waitFor()
  await page.goto(new URL(`index.html?path=/story/${BOARD}`, page.url()).href)
  await expect
    .poll(() => preview.getByRole('list', { name: 'Tasks' }).textContent())
    .toContain('dentist')
})

test('the mocks survive a visitor who is asked about leaving, and stays', async () => {
  const { page } = await open(`iframe.html?id=${BOARD}`)
  await page.getByRole('checkbox', { name: 'Book the dentist' }).waitFor()
  await page.evaluate(() => window.dispatchEvent(new Event('beforeunload')))
  await page.getByRole('combobox', { name: 'Account' }).selectOption('lin')
  await expect
    .poll(() => page.getByRole('list', { name: 'Tasks' }).textContent())
    .toContain('toner')
})
