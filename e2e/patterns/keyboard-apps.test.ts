import { expect, test } from 'vitest'
import { withStories } from '../support/catalog'
import { count, walk } from '../support/real-input'

const story = withStories()

test('the cart', async () => {
  const page = await story('composition-context-and-reducer--hands-on')
  await page
    .getByRole('button', { name: /^Remove/ })
    .first()
    .focus()
  await walk(page, ['Enter', 'Your cart'])
})

test('the feed', async () => {
  const page = await story('effects-infinite-scroll--hands-on')
  await walk(page, ['Tab', 'Refresh'], ['Tab', 'Sightings'], ['Tab', 'Load more'], ['Enter', ''])
  await count(page.locator('li:focus', { hasText: 'No. 35' })).toBe(1)
  await page.keyboard.press('End')
  await page.getByText('No. 25').waitFor({ state: 'attached' })
})

test('the chat', async () => {
  const page = await story('effects-subscriptions--hands-on')
  await walk(page, ['Tab', 'kitchen'], ['Tab', 'Messages in'], ['Tab', 'Message'])
  await page.keyboard.type('On my way\n')
  await page.getByRole('log').getByText('On my way').waitFor()
})

test('the guard for unsaved changes', async () => {
  const page = await story('routing-react-router--signed-in')
  await page.getByRole('link', { name: 'Write a review' }).focus()
  await walk(
    page,
    ['Enter', 'Review Kokoro'],
    ['Tab', 'Your review'],
    ['Q', 'Your review'],
    ['Tab', 'Post'],
    ['Tab', 'Cancel'],
    ['Enter', 'Stay'],
    ['Escape', 'Cancel'],
  )
  expect(await page.getByLabel('Your review', { exact: true }).inputValue()).toBe('Q')
})

test('the board', async () => {
  const page = await story('state-task-board--hands-on')
  await page.getByPlaceholder('Add a task').click()
  await page.keyboard.type('Oil the gate\n')
  const box = page.getByRole('checkbox', { name: 'Oil the gate' })
  await box.focus()
  await walk(
    page,
    ['Space', 'Oil the gate'],
    ['Tab', 'Rename Oil'],
    ['Enter', 'Title'],
    ['Escape', 'Rename Oil'],
    ['Enter', 'Title'],
    ['End', 'Title'],
    ['s', 'Title'],
    ['Enter', 'Rename Oil the gates'],
    ['Tab', 'Delete Oil'],
  )
  await page.keyboard.press('Enter')
  await count(box).toBe(0)
  await page.keyboard.press('Control+z')
  expect(await box.isChecked()).toBe(true)
})
