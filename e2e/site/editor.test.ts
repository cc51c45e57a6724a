import { expect, test } from 'vitest'
import { withCatalog } from '../support/catalog'

const open = withCatalog()

test('the editor loads on the first click, runs an edit, and lets the keyboard leave', async () => {
  const { page, preview } = await open('?path=/docs/composition-render-props--docs')
  const example = preview.getByRole('figure').filter({ hasText: 'idea.tsx' })
  await example.getByRole('button', { name: 'Lights off' }).waitFor()

  const download = page.waitForRequest(/\/editor-[^/]*\.js/)
  await example.getByText('useState').first().click()
  await download
  const editor = example.getByRole('textbox')
  await editor.waitFor()
  // Storybook has shortcuts for several of these letters, which must not fire.
  await page.keyboard.press('ControlOrMeta+a')
  await page.keyboard.type('export default () => "a fast, safe draft"')
  await example.getByRole('group', { name: 'Result' }).getByText('a fast, safe draft').waitFor()
  expect(await page.getByRole('link', { name: 'Welcome' }).isVisible()).toBe(true)

  await page.keyboard.press('Tab')
  expect(await editor.evaluate((element) => element.matches(':focus'))).toBe(false)
})
