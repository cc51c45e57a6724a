import type { StoryContext } from '@storybook/react-vite'
import { expect } from 'storybook/test'
import { faults } from 'react-pattern-catalog/mocks'
import { defineNetwork } from '#stories/support/network/network'
import type { MountContext } from '#stories/support/setup/per-mount'
import { createCodesBackend } from './backend'

export const codes = defineNetwork(createCodesBackend)

type Context = MountContext & Pick<StoryContext, 'canvas' | 'step' | 'userEvent'>

export async function playVerification(context: Context): Promise<void> {
  const { canvas, step, userEvent } = context
  const network = codes(context)
  const input = canvas.getByRole('textbox', { name: 'Verification code' })

  await step('With digits missing, Verify says so and focuses the field', async () => {
    await userEvent.click(canvas.getByRole('button', { name: 'Verify' }))
    await expect(input).toHaveFocus()
    await expect(input).toHaveAccessibleDescription(/Enter all six digits/)
  })
  await step('The sixth digit sends the code, which cannot change on the way', async () => {
    const response = network.holdNextResponse('verify')
    await userEvent.keyboard('493871{Backspace}{Enter}')
    await expect(canvas.getByRole('status')).toHaveTextContent('Checking…')
    await response.release()
    await expect(input).toHaveValue('493871')
    await expect(input).toHaveAccessibleDescription(/not the code we sent/)
  })
  await step('Typing replaces the wrong code', async () => {
    await userEvent.keyboard('493817')
    await network.settled()
    await expect(canvas.getByRole('status')).toHaveTextContent('Verified.')
    await expect(network.requests('verify').map(({ body }) => body)).toEqual([
      { code: '493871' },
      { code: '493817' },
    ])
  })
  await step('Start again clears the field and focuses it', async () => {
    await userEvent.click(canvas.getByRole('button', { name: 'Start again' }))
    await expect(input).toHaveValue('')
    await expect(input).toHaveFocus()
  })
}

export async function playFailedCheck(context: Context): Promise<void> {
  const { canvas, userEvent } = context
  const network = codes(context)
  network.failNext('verify', faults.drop())

  await userEvent.type(canvas.getByRole('textbox'), '493817')
  await network.settled()
  await expect(canvas.getByRole('alert')).toHaveTextContent('The connection to the server failed')

  await userEvent.keyboard('{Enter}')
  await network.settled()
  await expect(canvas.getByRole('status')).toHaveTextContent('Verified.')
}
