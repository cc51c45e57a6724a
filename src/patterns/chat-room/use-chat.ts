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
  /** Tells rooms apart. Needed when the URL can change within one, as it does with a token. */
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
  /** Missing until the room's history has come. */
  messages: ChatMessage[] | undefined
  /** This room's messages that the server has not echoed yet. */
  unsent: ChatMessage[]
  unsentElsewhere: number
  /** Why the last frame could not be read. */
  problem: string | undefined
  say: (text: string) => void
}

interface Room {
  roomId: string
  messages?: ChatMessage[]
  problem?: string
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
  // A message leaves the outbox when it comes back, since an open socket may already be dead.
  const [outbox, setOutbox] = useState<{ roomId: string; message: ChatMessage }[]>([])
  const unsent = outbox.filter((entry) => entry.roomId === roomId).map(({ message }) => message)

  function receive(arrived: ChatMessage[]): void {
    const ids = new Set(arrived.map(({ id }) => id))
    setOutbox((entries) => entries.filter(({ message }) => !ids.has(message.id)))
    setRoom(({ messages = [] }) => {
      const byId = new Map([...messages, ...arrived].map((message) => [message.id, message]))
      return { roomId, messages: [...byId.values()].slice(-historyLimit) }
    })
  }

  const connection = useSocket(url, {
    onOpen: (send) => unsent.forEach((message) => send(JSON.stringify(message))),
    onMessage: read,
  })

  function say(text: string): void {
    const message = { id: newId(), author, text }
    setOutbox((entries) => [...entries, { roomId, message }])
    connection.send(JSON.stringify(message))
  }
  // #endregion

  function read(data: unknown): void {
    let frame
    try {
      frame = parseResponse(String(data), ServerFrame)
    } catch (error) {
      setRoom((last) => ({ ...last, problem: errorMessage(error) }))
      return
    }
    if (frame.type === 'history') {
      // It replaces what is known: after a long absence, the two may not meet.
      setRoom({ roomId })
      receive(frame.messages)
    } else {
      receive([frame.message])
      onMessage?.(frame.message)
    }
  }

  const { messages, problem } = room
  return {
    connection,
    messages,
    problem,
    unsent,
    unsentElsewhere: outbox.length - unsent.length,
    say,
  }
}
