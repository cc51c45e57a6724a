import { expect, waitFor } from 'storybook/test'
import { withClock } from 'react-pattern-catalog/mocks'
import { defineNetwork } from '#stories/support/network/network'
import { press, type PlayContext } from '#stories/support/testing/play'
import { createChatBackend } from './backend'

export const server = defineNetwork(createChatBackend)

const expectStatus = ({ canvas }: PlayContext, status: string): Promise<void> =>
  waitFor(() => expect(canvas.getByRole('status')).toHaveTextContent(status))

const write = ({ canvas, userEvent }: PlayContext, text: string): Promise<void> =>
  userEvent.type(canvas.getByRole('textbox', { name: 'Message' }), text)

async function messageTexts(context: PlayContext): Promise<string[]> {
  await server(context).settled()
  return [...context.canvas.getByRole('log').children].map(({ textContent }) => textContent)
}

export async function changesRoom(context: PlayContext): Promise<void> {
  const { backend } = server(context)
  const input = context.canvas.getByRole('textbox')
  await expectStatus(context, 'Connected')
  await write(context, 'Is it vegan?')
  await context.step('The old socket closes, and its messages are not received', async () => {
    await press(context, 'garden', 'radio')
    await expectStatus(context, 'Connected')
    backend.post('kitchen')
    await expect(await messageTexts(context)).toEqual(['MartaFrost tonight. Cover the lemon tree.'])
    await expect(backend.joined()).toEqual(['garden'])
  })
  await context.step('Each room keeps its own draft', async () => {
    await expect(input).toHaveValue('')
    await press(context, 'kitchen', 'radio')
    await expect(input).toHaveValue('Is it vegan?')
  })
}

export async function keepsItsSocket(context: PlayContext): Promise<void> {
  const { sockets, settled } = server(context)
  await expectStatus(context, 'Connected')
  const attempts = sockets.attempts()
  await press(context, 'Simulate a message')
  await write(context, '<b>Drawer</b>{Enter}')
  await settled()
  await expect(context.canvas.getByText('Received live: 2')).toBeVisible()
  await expect((await messageTexts(context)).at(-1)).toBe('You<b>Drawer</b>')
  await expect(sockets.attempts()).toBe(attempts)
}

export async function reconnects(context: PlayContext): Promise<void> {
  const { sockets, backend, settled } = server(context)
  await expectStatus(context, 'Connected')
  await withClock(async (clock) => {
    // Long enough for the connection to count as stable, which resets the back-off.
    await clock.advance(5000)
    const before = sockets.attempts()
    await context.step('It tries after about 1 s, 2 s and 4 s', async () => {
      sockets.drop()
      await expectStatus(context, 'Reconnecting')
      const tries: number[] = []
      for (const ms of [799, 1600, 3200, 1401]) {
        await clock.advance(ms, settled)
        tries.push(sockets.attempts() - before)
      }
      await expect(tries).toEqual([0, 1, 2, 3])
    })
    await context.step('After reconnecting, the missed messages appear', async () => {
      backend.post('kitchen', 'Are you still there?')
      sockets.allow()
      await clock.advance(8000, settled)
      await expectStatus(context, 'Connected')
      await expect((await messageTexts(context)).slice(2)).toEqual(['IdrisAre you still there?'])
    })
  })
}

export async function sendsAfterReconnecting(context: PlayContext): Promise<void> {
  const { sockets, backend } = server(context)
  await expectStatus(context, 'Connected')
  await context.step('One message loses its echo, and one is written offline', async () => {
    const deliver = sockets.holdFrames()
    await write(context, 'Save me some{Enter}')
    await press(context, 'Offline', 'checkbox')
    deliver()
    await write(context, 'In a tunnel{Enter}')
    await expectStatus(context, 'Offline')
    await expect((await messageTexts(context)).slice(2)).toEqual([
      'You · Not sent yetSave me some',
      'You · Not sent yetIn a tunnel',
    ])
  })
  await context.step('They are not sent to another room', async () => {
    await press(context, 'garden', 'radio')
    await press(context, 'Offline', 'checkbox')
    await expectStatus(context, 'Connected')
    await expect(await messageTexts(context)).toHaveLength(1)
    await expect(context.canvas.getByText(/other rooms: 2/)).toBeVisible()
  })
  await context.step('Back in their own room, each arrives once and in order', async () => {
    await press(context, 'kitchen', 'radio')
    await expectStatus(context, 'Connected')
    await expect((await messageTexts(context)).slice(2)).toEqual([
      'YouSave me some',
      'YouIn a tunnel',
    ])
    await expect(backend.texts('kitchen').slice(2)).toEqual(['Save me some', 'In a tunnel'])
  })
}

export async function limitsHistory(context: PlayContext): Promise<void> {
  const { backend, sockets } = server(context)
  const log = context.canvas.getByRole('log')
  await expectStatus(context, 'Connected')
  await context.step('Of 500 messages, the last 20 stay, with the newest in view', async () => {
    for (let number = 1; number <= 500; number++) backend.post('kitchen', `Sheep ${number}`)
    const shown = await messageTexts(context)
    await expect([shown.length, shown[0], shown.at(-1)]).toEqual([
      20,
      'IdrisSheep 481',
      'IdrisSheep 500',
    ])
    await expect(log.scrollHeight - log.clientHeight - log.scrollTop).toBeLessThan(2)
  })
  await context.step('A user who has scrolled up keeps their position', async () => {
    log.scrollTop = 0
    backend.post('kitchen')
    await messageTexts(context)
    await expect(log.scrollTop).toBe(0)
  })
  await context.step('A frame that cannot be parsed is reported, and loses nothing', async () => {
    sockets.send('{"type":"message"}')
    await expect(await messageTexts(context)).toHaveLength(20)
    await expect(context.canvas.getByRole('alert')).toHaveTextContent('"message" is missing')
  })
}

export function cleansUpOnUnmount(context: PlayContext): Promise<void> {
  const { sockets, settled } = server(context)
  return withClock(async (clock) => {
    await context.step('An open socket is closed', async () => {
      await press(context, 'Open the chat')
      await expectStatus(context, 'Connected')
      await expect(sockets.openCount()).toBe(1)
      await press(context, 'Close the chat')
      await settled()
      await expect([sockets.openCount(), clock.pending()]).toEqual([0, 0])
    })
    await context.step('A scheduled reconnection is cancelled', async () => {
      sockets.drop()
      await press(context, 'Open the chat')
      await expectStatus(context, 'Reconnecting')
      await expect(clock.pending()).toBe(1)
      await press(context, 'Close the chat')
      await expect(clock.pending()).toBe(0)
    })
  })
}
