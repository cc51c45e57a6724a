import type { StoryContext } from 'storybook/internal/types'
import { defineNetwork } from '#stories/support/network/network'
import { createCafeBackend, PASSWORD } from './backend'

export const cafe = defineNetwork(createCafeBackend)

type Context = Parameters<typeof cafe>[0] & Pick<StoryContext, 'canvas' | 'userEvent'>

export const DRAFT = 'Order more lids'

export async function signIn(context: Context, email: string, password = PASSWORD): Promise<void> {
  const { canvas, userEvent } = context
  for (const [label, text] of Object.entries({ Email: email, Password: password })) {
    await userEvent.clear(await canvas.findByLabelText(label))
    await userEvent.paste(text)
  }
  await userEvent.keyboard('{Enter}')
  await cafe(context).settled()
}

/** Writes a note, and sends it just after the server has ended the session. */
export async function sendNoteAfterExpiry(context: Context): Promise<void> {
  const { canvas, userEvent } = context
  await canvas.findByText('Oat milk is running low.')
  cafe(context).backend.setUser(undefined)
  await userEvent.type(canvas.getByLabelText('New note'), `${DRAFT}{Enter}`)
  await cafe(context).settled()
}

export async function press(context: Context, name: string): Promise<void> {
  await context.userEvent.click(await context.canvas.findByRole('button', { name }))
  await cafe(context).settled()
}
