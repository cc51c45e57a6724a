import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { expectFocus, expectFocusAfterKeys } from '../checks'
import { ChangingItems, HandsOn, Open, WithDialog } from './menu.stories'

// Real keys, because simulated ones neither close a <dialog> nor follow a focus that has moved.

test('Escape in a menu inside a dialog closes only the menu', async () => {
  await WithDialog.run()
  await expectFocusAfterKeys(userEvent, 'menuitem', [['{Enter}', 'Share…']])
  await expectFocusAfterKeys(userEvent, 'button', [['{Enter}', 'Can view']])
  await expectFocusAfterKeys(userEvent, 'menuitem', [['{Enter}', 'Can view']])

  await expectFocusAfterKeys(userEvent, 'button', [['{Escape}', 'Can view']])
  await expect.element(page.getByRole('menu')).not.toBeInTheDocument()
  await expect.element(page.getByRole('dialog')).toBeVisible()

  await expectFocusAfterKeys(userEvent, 'button', [['{Escape}', 'Actions']])
})

test('a menu inside a modal dialog takes clicks', async () => {
  await WithDialog.run()
  await page.getByRole('button', { name: 'Actions' }).click()
  await page.getByRole('menuitem', { name: 'Share…' }).click()
  await page.getByRole('button', { name: 'Can view' }).click()
  await page.getByRole('menuitem', { name: 'Can edit' }).click()
  await expectFocus('button', 'Can edit')
})

test.each([
  ['{Tab}', 'Restore and show'],
  ['{Shift>}{Tab}{/Shift}', 'Recent searches'],
])('%s closes the menu and moves to "%s"', async (keys, name) => {
  await ChangingItems.run()
  await expectFocusAfterKeys(userEvent, 'menuitem', [['{Enter}', 'No recent searches']])
  await expectFocusAfterKeys(userEvent, 'button', [[keys, name]])
  await expect.element(page.getByRole('menu')).not.toBeInTheDocument()
})

test.each(['Enter', 'Space'])('holding %s on an item does not reopen the menu', async (key) => {
  await HandsOn.run()
  await page.getByRole('button', { name: 'Actions' }).click()
  await expectFocus('menuitem', 'Download')
  await expectFocusAfterKeys(userEvent, 'button', [[`{${key}>4/}`, 'Actions']])
  await expect.element(page.getByRole('status')).toHaveTextContent('You chose Download')
  await expect.element(page.getByRole('menu')).not.toBeInTheDocument()
})

test('Escape on the button closes a menu that is open without the focus', async () => {
  await Open.run()
  page.getByRole('button', { name: 'Actions' }).element().focus()
  await userEvent.keyboard('{Escape}')
  await expect.element(page.getByRole('menu')).not.toBeInTheDocument()
})
