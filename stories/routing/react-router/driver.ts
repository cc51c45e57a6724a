import { expect, waitFor } from 'storybook/test'
import { defineNetwork } from '#stories/support/network/network'
import { press, type PlayContext } from '#stories/support/testing/play'
import { CARD, createLibraryBackend } from './backend'

export const server = defineNetwork(createLibraryBackend)

interface Driver {
  network: ReturnType<typeof server>
  click: (name: string | RegExp, role?: 'button' | 'link' | 'checkbox') => Promise<void>
  enter: (label: string, text: string) => Promise<void>
  signIn: () => Promise<void>
  /** Waits for the address, and for that heading to have the focus. */
  expectAt: (address: string, heading?: string) => Promise<void>
}

/** Waits for the first page, and returns user actions that each wait for the network. */
export async function createDriver(context: PlayContext): Promise<Driver> {
  const { canvas, userEvent } = context
  const network = server(context)
  await canvas.findByRole('navigation')
  await network.settled()

  // `settled` alone is too early: an action reads its form in a task that the network cannot see.
  const waitForIdle = (): Promise<void> =>
    waitFor(async () => {
      await network.settled()
      const held = network.log.entries().some(({ outcome }) => outcome === 'pending')
      if (!held) await expect(canvas.getByRole('status')).not.toHaveTextContent('Loading')
    })

  async function enter(label: string, text: string): Promise<void> {
    await userEvent.clear(canvas.getByLabelText(label))
    await userEvent.paste(text)
    await userEvent.keyboard('{Enter}')
    await waitForIdle()
  }

  return {
    network,
    enter,
    signIn: () => enter('Card number', CARD),
    async click(name, role = 'link') {
      await press(context, name, role)
      await waitForIdle()
    },
    expectAt: (address, heading) =>
      waitFor(async () => {
        await expect(canvas.getByLabelText('Address')).toHaveValue(address)
        await expect(canvas.getByRole('status')).not.toHaveTextContent('Loading')
        if (heading) await expect(canvas.getByRole('heading', { name: heading })).toHaveFocus()
      }),
  }
}
