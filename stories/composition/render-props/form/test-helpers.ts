import type { StoryContext } from '@storybook/react-vite'
import { expect } from 'storybook/test'
import { defineNetwork } from '#stories/support/network/network'
import type { MountContext } from '#stories/support/setup/per-mount'
import { createWorkshopBackend } from './backend'
import type { Booking } from './booking'

export const workshops = defineNetwork(createWorkshopBackend)

export type Context = MountContext & Pick<StoryContext, 'canvas' | 'step' | 'userEvent'>

interface FormHelpers extends Record<keyof Booking, HTMLInputElement | HTMLSelectElement> {
  network: ReturnType<typeof workshops>
  button: HTMLElement
  submit: () => Promise<void>
  /** Asserts that these fields, and no others, are invalid and described by these messages. */
  expectErrors: (errors: Record<string, string>) => Promise<void>
}

export function getForm(context: Context): FormHelpers {
  const { canvas, userEvent } = context
  const network = workshops(context)
  const button = canvas.getByRole('button', { name: 'Book a place' })
  const fields = {
    name: canvas.getByRole<HTMLInputElement>('textbox', { name: 'Name' }),
    email: canvas.getByRole<HTMLInputElement>('textbox', { name: 'Email' }),
    workshop: canvas.getByRole<HTMLSelectElement>('combobox', { name: 'Workshop' }),
    adult: canvas.getByRole<HTMLInputElement>('checkbox', { name: 'I am 18 or over' }),
  }
  return {
    ...fields,
    network,
    button,
    async submit() {
      await userEvent.click(button)
      await network.settled()
    },
    async expectErrors(errors) {
      for (const [name, field] of Object.entries(fields)) {
        const error = errors[name]
        await expect(field).toHaveAttribute('aria-invalid', String(error !== undefined))
        if (error) await expect(field).toHaveAccessibleDescription(error)
        else await expect(field).not.toHaveAccessibleDescription()
      }
    },
  }
}
