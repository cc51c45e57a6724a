import { expect, test } from 'vitest'
import { cdp, page, userEvent } from 'vitest/browser'
import { HandsOn, InForm } from './combobox.stories'

const input = page.getByRole('combobox', { name: 'Flying to' })

test('a real Tab skips the list, although it scrolls', async () => {
  await InForm.run()
  await userEvent.clear(input)
  await expect.element(page.getByRole('option', { name: /Zürich/ })).toBeInTheDocument()
  await userEvent.tab()
  await expect.element(page.getByRole('button', { name: 'Find flights' })).toHaveFocus()
  await expect.element(input).toHaveAttribute('aria-expanded', 'false')
})

test('a real click picks an option and leaves the focus in the input', async () => {
  await HandsOn.run()
  await page.getByRole('button', { name: 'Flying to' }).click()
  await page.getByRole('option', { name: /Tokyo/ }).click()
  await expect.element(input).toHaveValue('Tokyo')
  await expect.element(input).toHaveFocus()
})

test('during a real composition, Down and Enter pick nothing', async () => {
  await HandsOn.run()
  await input.click()
  await cdp().send('Input.imeSetComposition', { text: 'to', selectionStart: 2, selectionEnd: 2 })
  await expect.element(page.getByRole('option', { name: /Tokyo/ })).toBeVisible()
  for (const key of ['ArrowDown', 'Enter']) {
    await cdp().send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key })
  }
  await cdp().send('Input.insertText', { text: 'と' })
  await expect.element(input).toHaveValue('と')
})
