import { expect, fireEvent } from 'storybook/test'
import { getCombobox, type Context } from './test-helpers'

export async function checkArrows(context: Context): Promise<void> {
  const { canvas, step } = context
  const { press, expectActive, expectClosed } = getCombobox(context)
  await step('Up opens the list on the last option, and scrolls to it', async () => {
    await press('{ArrowUp}')
    await expectActive('Zürich')
    const option = canvas.getByRole('option', { selected: true }).getBoundingClientRect()
    const list = canvas.getByRole('listbox', { name: 'Flying to' }).getBoundingClientRect()
    await expect(option.bottom).toBeLessThanOrEqual(list.bottom)
  })
  await step('Moving past either end returns to the input', async () => {
    for (const [key, city] of [
      ['{ArrowDown}', null],
      ['{ArrowDown}', 'Aberdeen'],
      ['{ArrowDown}', 'Abu Dhabi'],
      ['{ArrowUp}{ArrowUp}', null],
    ] as const) {
      await press(key)
      await expectActive(city)
    }
  })
  await step('Alt+Up closes, and Alt+Down opens without moving', async () => {
    await press('{ArrowDown}{Alt>}{ArrowUp}{/Alt}')
    await expectClosed('')
    await press('{Alt>}{ArrowDown}{/Alt}')
    await expectActive(null)
  })
  await step('Down opens the list on the first option, and Enter picks it', async () => {
    await press('{Escape}{ArrowDown}')
    await press('{Enter}')
    await expectClosed('Aberdeen')
  })
}

export async function checkEditingKeys(context: Context): Promise<void> {
  const { input, press, expectActive, expectClosed } = getCombobox(context)
  await press('li')
  for (const [key, caret] of [
    ['Home', 0],
    ['ArrowRight', 1],
    ['End', 2],
    ['Delete', 2],
    ['ArrowLeft', 1],
    ['Backspace', 0],
  ] as const) {
    await context.step(`${key} returns to the input`, async () => {
      await press('{ArrowDown}')
      await expectActive('Lima')
      await press(`{${key}}`)
      await expectActive(null)
      await expect(input.selectionStart).toBe(caret)
    })
  }
  await context.step('Escape closes, then clears, then is left for a dialog', async () => {
    await press('{Escape}')
    await expectClosed('i')
    await press('{Escape}')
    await expectClosed('')
    await expect(await fireEvent.keyDown(input, { key: 'Escape' })).toBe(true)
  })
}

export async function checkImeComposition(context: Context): Promise<void> {
  const { input, press, expectActive } = getCombobox(context)
  await press('l')
  await press('{ArrowDown}')
  // Safari ends the composition first, and marks the key only by its code.
  for (const mark of [{ isComposing: true }, { keyCode: 229 }]) {
    for (const key of ['Enter', 'Escape', 'ArrowDown', 'ArrowUp', 'ArrowLeft']) {
      const leftAlone = await fireEvent.keyDown(input, { key, ...mark })
      await expect(leftAlone).toBe(true)
      await expectActive('Lima')
    }
  }
  await expect(input).toHaveValue('l')
}

export async function checkInForm(context: Context): Promise<void> {
  const { canvas, step, userEvent } = context
  const { press, expectClosed } = getCombobox(context)
  const button = (name: string): HTMLElement => canvas.getByRole('button', { name })
  await step('Tab closes the list, picks nothing and keeps the text', async () => {
    await press('par')
    await press('{ArrowDown}{Tab}')
    await expectClosed('par')
    await expect(button('Find flights')).toHaveFocus()
  })
  await step('The parent’s value replaces the text, and null clears it', async () => {
    await userEvent.click(button('Last trip'))
    await expectClosed('Lisbon')
    await userEvent.click(button('Clear'))
    await expectClosed('')
  })
  await step('The Enter that picks does not submit; the next one does', async () => {
    await press('par')
    await press('{ArrowDown}{Enter}')
    await expect(canvas.queryByText(/Looking for|Pick an airport/)).not.toBeInTheDocument()
    await press('{Enter}')
    await expect(canvas.getByText('Looking for flights to CDG.')).toBeVisible()
  })
}
