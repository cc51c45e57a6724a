import { expect, screen, within, type UserEventObject } from 'storybook/test'
import { expectFocus, expectFocusAfterKeys } from '../checks'
import { expectSelected } from './checks'

interface Context {
  userEvent: UserEventObject
  step: (name: string, run: () => Promise<void>) => void | Promise<void>
}

const tab = (name: string): HTMLElement => screen.getByRole('tab', { name })
const button = (name: string): HTMLElement => screen.getByRole('button', { name })

async function expectSelectedAndFocused(name: string): Promise<void> {
  await expectSelected(name)
  await expectFocus('tab', name)
}

export async function removeSelectedTabs({ step, userEvent }: Context): Promise<void> {
  await step('Closing the last tab selects the one before it', async () => {
    await userEvent.click(button('New note'))
    await expectSelected('Draft 1')
    await userEvent.click(tab('Draft 1'))
    await userEvent.keyboard('{Delete}')
    await expectSelectedAndFocused('Garden')
  })
  await step('Closing a middle tab from its panel selects the next', async () => {
    await userEvent.click(tab('Recipes'))
    await userEvent.click(button('Close note'))
    await expectSelectedAndFocused('Books')
  })
  await step('Closing the first tab with its icon selects the next', async () => {
    await userEvent.click(tab('Packing'))
    await userEvent.click(within(tab('Packing')).getByTitle('Close'))
    await expectSelectedAndFocused('Books')
  })
  await step('With none left the list keeps the focus, and a new tab is selected', async () => {
    await userEvent.keyboard('{Delete}{Delete}')
    await expectFocus('tablist', 'Open notes')
    await userEvent.click(button('New note'))
    await expectSelected('Draft 2')
  })
}

export async function removeOtherTabs({ step, userEvent }: Context): Promise<void> {
  await step('Delete moves the focus to a neighbour', async () => {
    await userEvent.click(tab('Packing'))
    await expectFocusAfterKeys(userEvent, 'tab', [['{End}{Delete}', 'Books']])
    await expectSelected('Packing')
  })
  await step('The close icon leaves the focus where it was', async () => {
    await userEvent.click(screen.getByRole('textbox'))
    await userEvent.click(within(tab('Recipes')).getByTitle('Close'))
    await expect(screen.getAllByRole('tab')).toHaveLength(2)
    await expectFocus('textbox', 'Text of Packing')
  })
}

export async function disableSelectedTabs({ step, userEvent }: Context): Promise<void> {
  await step('The next tab is selected', async () => {
    await userEvent.click(tab('Books'))
    await userEvent.click(button('Lock note'))
    await expectSelectedAndFocused('Garden')
  })
  await step('A disabled neighbour is skipped', async () => {
    await userEvent.click(button('Lock note'))
    await expectSelectedAndFocused('Recipes')
  })
  await step('Enabling them again changes nothing', async () => {
    await userEvent.click(button('Unlock all'))
    await expectSelected('Recipes')
  })
}

export async function arrowsSelect({ step, userEvent }: Context): Promise<void> {
  await step('The arrows wrap round and skip a disabled tab', async () => {
    await userEvent.tab()
    for (const [keys, name] of [
      ['{ArrowRight}', 'Seats'],
      ['{ArrowRight}', 'Requests'],
      ['{ArrowRight}', 'Journey'],
      ['{ArrowLeft}', 'Requests'],
      ['{Home}', 'Journey'],
      ['{End}', 'Requests'],
      ['{ArrowDown}{Alt>}{ArrowLeft}{/Alt}', 'Requests'],
    ] as const) {
      await userEvent.keyboard(keys)
      await expectSelectedAndFocused(name)
    }
  })
  await step('A click on the disabled tab does nothing', async () => {
    await userEvent.click(tab('Meals'))
    await expectSelectedAndFocused('Requests')
  })
  await step('What was typed in a panel is still there after a visit to another', async () => {
    await userEvent.type(screen.getByRole('textbox'), 'Lower berth')
    await userEvent.click(tab('Seats'))
    await userEvent.click(tab('Requests'))
    await expect(screen.getByRole('textbox')).toHaveValue('Lower berth')
  })
}

export async function arrowsOnlyFocus({ step, userEvent }: Context): Promise<void> {
  await step('An arrow moves only the focus', async () => {
    await userEvent.tab()
    await expectFocusAfterKeys(userEvent, 'tab', [['{ArrowLeft}', 'Journey']])
    await expectSelected('Seats')
  })
  await step('Tab leaves the list, and comes back to the selected tab', async () => {
    await expectFocusAfterKeys(userEvent, 'tabpanel', [['{Tab}', 'Seats']])
    await expectFocusAfterKeys(userEvent, 'tab', [['{Shift>}{Tab}{/Shift}', 'Seats']])
  })
  await step('Enter and Space select', async () => {
    await userEvent.keyboard('{Home}{Enter}')
    await expectSelected('Journey')
    await userEvent.keyboard('{End} ')
    await expectSelected('Requests')
  })
}
