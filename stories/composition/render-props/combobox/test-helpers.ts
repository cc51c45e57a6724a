import type { StoryContext } from '@storybook/react-vite'
import { expect } from 'storybook/test'
import { defineNetwork } from '#stories/support/network/network'
import type { MountContext } from '#stories/support/setup/per-mount'
import { createAirportBackend } from './backend'

export const airports = defineNetwork(createAirportBackend)

export type Context = MountContext & Pick<StoryContext, 'canvas' | 'step' | 'userEvent'>

interface ComboboxHelpers {
  network: ReturnType<typeof airports>
  input: HTMLInputElement
  /** Presses keys in the input, and waits for any search that they start at once. */
  press: (keys: string) => Promise<void>
  expectOptions: (cities: string[]) => Promise<void>
  expectActive: (city: string | null) => Promise<void>
  expectClosed: (text: string) => Promise<void>
}

const cityOf = (option: HTMLElement): unknown => option.firstChild?.firstChild?.textContent

export function getCombobox(context: Context): ComboboxHelpers {
  const { canvas, userEvent } = context
  const network = airports(context)
  const input = canvas.getByRole<HTMLInputElement>('combobox', { name: 'Flying to' })
  return {
    network,
    input,
    async press(keys) {
      if (document.activeElement !== input) await userEvent.click(input)
      await userEvent.keyboard(keys)
      await network.settled()
    },
    expectOptions: (cities) => expect(canvas.queryAllByRole('option').map(cityOf)).toEqual(cities),
    async expectActive(city) {
      const option = canvas.queryByRole('option', { selected: true })
      await expect(option && cityOf(option)).toBe(city)
      await expect(input.getAttribute('aria-activedescendant')).toBe(option?.id ?? null)
      await expect(input).toHaveAttribute('aria-expanded', 'true')
      await expect(input).toHaveFocus()
    },
    async expectClosed(text) {
      await expect(input).toHaveAttribute('aria-expanded', 'false')
      await expect(canvas.queryByRole('listbox')).not.toBeInTheDocument()
      await expect(input).toHaveValue(text)
    },
  }
}
