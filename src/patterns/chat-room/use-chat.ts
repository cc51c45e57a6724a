'use client'

import { useState } from 'react'
import { errorMessage } from '../../lib/error-message'
import { newId } from '../../lib/new-id'
import { parseResponse } from '../../lib/request'
import { useSocket, type SocketState } from '../use-socket'
import { ServerFrame, type ChatMessage } from './protocol'

export interface ChatOptions {
  /** The room's WebSocket. A new URL leaves the old room. */
  url: string
  /** Identifies the room. Needed when one room's URL can change, for example with a new token. */
  roomId?: string
  /** The name under which messages are sent. */
  author: string
  /** How many messages are kept. Older ones are dropped. @default 100 */
  historyLimit?: number
  /** Called with each message that arrives live. It may be a new function on every render. */
  onMessage?: (message: ChatMessage) => void
}

interface Chat {
  connection: SocketState
  /** Undefined until the room's history has arrived. */
  messages: ChatMessage[] | undefined
  /** This room's messages that the server has not echoed yet. */
  unsent: ChatMessage[]
  unsentElsewhere: number
  /** Why the last frame could not be parsed. */
  parseError: string | undefined
  sendMessage: (text: string) => void
}

interface Room {
  roomId: string
  messages?: ChatMessage[]
  parseError?: string
}

export function useChat({
  url,
  roomId = url,
  author,
  historyLimit = 100,
  onMessage,
}: ChatOptions): Chat {
  const [room, setRoom] = useState<Room>({ roomId })
  if (room.roomId !== roomId) setRoom({ roomId })

  // #region outbox
  // A message stays in the outbox until the server echoes it: an open socket may already be dead.
  const [outbox, setOutbox] = useState<{ roomId: string; message: ChatMessage }[]>([])
  const unsent = outbox.filter((entry) => entry.roomId === roomId).map(({ message }) => message)

  function receive(incoming: ChatMessage[]): void {
    const ids = new Set(incoming.map(({ id }) => id))
    setOutbox((entries) => entries.filter(({ message }) => !ids.has(message.id)))
    setRoom(({ messages = [] }) => {
      const byId = new Map([...messages, ...incoming].map((message) => [message.id, message]))
      return { roomId, messages: [...byId.values()].slice(-historyLimit) }
    })
  }

  const connection = useSocket(url, {
    onOpen: (send) => unsent.forEach((message) => send(JSON.stringify(message))),
    onMessage: handleFrame,
  })

  function sendMessage(text: string): void {
    const message = { id: newId(), author, text }
    setOutbox((entries) => [...entries, { roomId, message }])
    connection.send(JSON.stringify(message))
  }
  // #endregion

  function handleFrame(data: unknown): void {
    let frame
    try {
      frame = parseResponse(String(data), ServerFrame)
    } catch (error) {
      setRoom((last) => ({ ...last, parseError: errorMessage(error) }))
      return
    }
    if (frame.type === 'history') {
      // Replace rather than merge: after a long disconnection there could be a gap between the two.
      setRoom({ roomId })
      receive(frame.messages)
    } else {
      receive([frame.message])
      onMessage?.(frame.message)
    }
  }

  const { messages, parseError } = room
  return {
    connection,
    messages,
    parseError,
    unsent,
    unsentElsewhere: outbox.length - unsent.length,
    sendMessage,
  }
}
