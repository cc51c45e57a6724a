import { expect, test } from 'vitest'
import { withStories } from '../support/catalog'
import { count, focused, walk } from '../support/real-input'

const story = withStories()

test('tabs', async () => {
  const page = await story('composition-compound-components-tabs--hands-on')
  const selected = page.getByRole('tab', { selected: true })
  await walk(
    page,
    ['Tab', 'Journey'],
    ['ArrowRight', 'Seats'],
    ['ArrowRight', 'Requests'],
    ['ArrowRight', 'Journey'],
    ['ArrowLeft', 'Requests'],
    ['Home', 'Journey'],
    ['End', 'Requests'],
    ['Home', 'Journey'],
    ['Tab', 'The sleeper'],
  )
  await page.getByRole('tab', { name: 'Seats' }).click()
  expect(await selected.textContent()).toBe('Seats')
})

test('vertical tabs with manual activation', async () => {
  const page = await story(
    'composition-compound-components-tabs--hands-on',
    'orientation:vertical;activation:manual',
  )
  const selected = () => page.getByRole('tab', { selected: true }).textContent()
  await walk(page, ['Tab', 'Journey'], ['ArrowDown', 'Seats'])
  expect(await selected()).toBe('Journey')
  await walk(page, ['Enter', 'Seats'])
  expect(await selected()).toBe('Seats')
  await walk(page, ['ArrowUp', 'Journey'], ['Space', 'Journey'])
  expect(await selected()).toBe('Journey')
})

test('a tab that closes', async () => {
  const page = await story('composition-compound-components-tabs--closable')
  const tabs = page.getByRole('tab')
  const before = await tabs.count()
  await tabs.last().click()
  await page.keyboard.press('Delete')
  await count(tabs).toBe(before - 1)
  await count(page.locator('[role=tab]:focus')).toBe(1)
})

test('the accordion', async () => {
  const page = await story('composition-compound-components-accordion--hands-on')
  await walk(
    page,
    ['Tab', 'When'],
    ['ArrowDown', 'Can I'],
    ['Home', 'When'],
    ['ArrowDown', 'Can I'],
    ['Enter', 'Can I'],
  )
  await count(page.getByRole('region', { name: 'Can I send it back?' })).toBe(1)
  await walk(
    page,
    ['Space', 'Can I'],
    ['ArrowUp', 'When'],
    ['End', 'Where'],
    ['ArrowDown', 'When'],
    ['Tab', 'Can I'],
  )
  await count(page.getByRole('region')).toBe(0)
})

test('the menu', async () => {
  const page = await story('composition-compound-components-menu--hands-on')
  await walk(
    page,
    ['Tab', 'Actions'],
    ['ArrowUp', 'Archive'],
    ['ArrowUp', 'Rename'],
    ['End', 'Archive'],
    ['ArrowDown', 'Download'],
    ['s', 'Send a copy'],
    ['Home', 'Download'],
    ['Escape', 'Actions'],
  )
  await walk(page, ['ArrowDown', 'Download'], ['ArrowDown', 'Duplicate'], ['Enter', 'Actions'])
  await page.getByText('You chose Duplicate').waitFor()
  await walk(page, ['Enter', 'Download'], ['Escape', 'Actions'], ['Space', 'Download'])
  await page.keyboard.press('Tab')
  await count(page.getByRole('menu')).toBe(0)

  await page.getByRole('button', { name: 'Actions' }).click()
  await page.getByRole('menuitem', { name: 'Archive' }).click()
  await page.getByText('You chose Archive').waitFor()
  expect(await focused(page)).toBe('Actions')
})

test('the combobox', async () => {
  const page = await story('composition-render-props-combobox--hands-on')
  const input = page.getByRole('combobox')
  const state = () =>
    expect.poll(() =>
      input.evaluate(
        ({ ariaExpanded, ariaActiveDescendantElement: option, value }) =>
          `${ariaExpanded} ${option?.textContent.slice(0, 4) ?? '-'} ${value}`,
      ),
    )
  await walk(page, ['Tab', 'Flying to'], ['Alt+ArrowDown', 'Flying to'])
  await page.getByRole('option').first().waitFor()
  for (const [key, expected] of [
    ['ArrowDown', 'true Aber '],
    ['ArrowUp', 'true - '],
    ['ArrowUp', 'true Züri '],
    ['Home', 'true - '],
    ['ArrowDown', 'true Aber '],
    ['Shift+ArrowDown', 'true - '],
    ['Alt+ArrowUp', 'false - '],
    ['ArrowDown', 'true Aber '],
    ['Enter', 'false - Aberdeen'],
    ['Backspace', 'true - Aberdee'],
    ['Escape', 'false - Aberdee'],
    ['Escape', 'false - '],
  ]) {
    await page.keyboard.press(key)
    await state().toBe(expected)
  }
})

test('the one-time code', async () => {
  const page = await story('composition-forward-ref-one-time-code--hands-on')
  const input = page.getByRole('textbox')
  await walk(page, ['Tab', 'Verification code'])
  for (const key of ['4', 'x', '9', '9', '3', 'ArrowLeft', 'Backspace', 'Delete', '3', '8'])
    await page.keyboard.press(key)
  expect(await input.inputValue()).toBe('4938')
  await walk(page, ['Tab', 'Verify'])
})

test('the dialog keeps the focus, and gives it back', async () => {
  const page = await story('composition-portals-dialog--hands-on')
  await walk(page, ['Tab', 'Invite'], ['Enter', 'Email'])
  const stops = []
  for (const key of ['Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Shift+Tab', 'Shift+Tab', 'Shift+Tab']) {
    await page.keyboard.press(key)
    await count(page.locator('dialog:focus-within')).toBe(1)
    stops.push(await focused(page))
  }
  expect(stops).toContain('Email')
  await walk(page, ['Escape', 'Invite'])
  await count(page.getByRole('dialog')).toBe(0)

  await page.getByRole('button', { name: 'Invite' }).click()
  await page.mouse.click(5, 5)
  await page.getByRole('button', { name: 'Cancel' }).click()
  await expect.poll(() => focused(page)).toBe('Invite')
})

test('the tooltip', async () => {
  const page = await story('composition-portals-tooltip--hands-on')
  const tooltip = page.getByRole('tooltip')
  for (const [key, shown] of [
    ['Tab', 1],
    ['Escape', 0],
    ['Tab', 0],
  ]) {
    await page.keyboard.press(key)
    await count(tooltip).toBe(shown)
  }
  await page.getByRole('button', { name: 'Delete' }).hover()
  await count(tooltip).toBe(1)
  await page.mouse.move(0, 0)
  await count(tooltip).toBe(0)
})

test('a toast', async () => {
  const page = await story('composition-portals-toast--hands-on')
  await walk(
    page,
    ['Tab', 'Remind me'],
    ['Tab', 'Archive'],
    ['Enter', 'Move to inbox'],
    ['F8', 'Message archived'],
    ['F8', 'Move to inbox'],
    ['F8', 'Message archived'],
    ['Tab', 'Undo'],
    ['Escape', 'Move to inbox'],
  )
  await count(page.getByRole('button', { name: 'Undo' })).toBe(0)
})
