import * as v from 'valibot'
import type { Backend } from 'react-pattern-catalog/mocks'
import { ChatMessage } from '#src/patterns/chat-room/protocol'

export const ROOMS = ['kitchen', 'garden', 'attic']

export interface ChatBackend extends Backend<never> {
  /** Someone else writes in a room. */
  post: (room: string, text?: string) => void
  texts: (room: string) => string[]
  /** The room of each open socket. */
  joined: () => string[]
}

const SMALL_TALK = [
  'Has anyone seen the good scissors?',
  'The parcel came. It is in the hall.',
  'Back around seven.',
  'Who left the window open?',
]

export function createChatBackend(): ChatBackend {
  const history = new Map<string, ChatMessage[]>([
    [
      'kitchen',
      [
        { id: 'soup', author: 'Marta', text: 'There is soup on the stove for whoever is first.' },
        { id: 'bread', author: 'Idris', text: 'I will bring bread.' },
      ],
    ],
    ['garden', [{ id: 'frost', author: 'Marta', text: 'Frost tonight. Cover the lemon tree.' }]],
  ])
  const listeners = new Set<{ room: string; send: (frame: string) => void }>()
  let posts = 0

  function publish(room: string, message: ChatMessage): void {
    const messages = history.get(room) ?? []
    if (!messages.some(({ id }) => id === message.id)) history.set(room, [...messages, message])
    // A duplicate is echoed too, because its sender is still waiting for the confirmation.
    for (const listener of listeners) {
      if (listener.room === room) listener.send(JSON.stringify({ type: 'message', message }))
    }
  }

  return {
    routes: {},
    post(room, text = SMALL_TALK[posts % SMALL_TALK.length] ?? '') {
      publish(room, { id: `post-${posts++}`, author: 'Idris', text })
    },
    texts: (room) => history.get(room)?.map(({ text }) => text) ?? [],
    joined: () => [...listeners].map(({ room }) => room),
    socket({ url, send, onFrame }) {
      const listener = { room: url.pathname.split('/').at(-1) ?? '', send }
      listeners.add(listener)
      const messages = history.get(listener.room)?.slice(-100) ?? []
      send(JSON.stringify({ type: 'history', messages }))
      onFrame((frame) => publish(listener.room, v.parse(ChatMessage, JSON.parse(String(frame)))))
      return () => listeners.delete(listener)
    },
  }
}
