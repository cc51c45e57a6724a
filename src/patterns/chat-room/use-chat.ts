'use client'

import { useRef, useState } from 'react'
import { errorMessage } from '../../lib/error-message'
import { newId } from '../../lib/new-id'
import { parseResponse } from '../../lib/request'
import { frameText, isRefusal } from '../../lib/socket-connection'
import { useSocket, type SocketOptions, type SocketState } from '../use-socket'
import { findRejected, type OutboxEntry } from './outbox'
import { ServerFrame, type ChatMessage } from './protocol'

export interface ChatOptions extends Pick<
  SocketOptions,
  'heartbeat' | 'timeoutMs' | 'shouldReconnect'
> {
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
  unsent: OutboxEntry[]
  unsentElsewhere: number
  /** Why the last frame could not be parsed, or why the server refused the connection. */
  problem: string | undefined
  sendMessage: (text: string) => void
  /** Takes a message out of the outbox. */
  discard: (entry: OutboxEntry) => void
}

interface Room {
  roomId: string
  messages?: ChatMessage[]
  problem?: string
}

// Not `slice(-count)`, which keeps everything for 0.
const takeLast = <Item>(items: Item[], count: number): Item[] =>
  items.slice(Math.max(items.length - count, 0))

export function useChat({
  url,
  roomId = url,
  author,
  historyLimit = 100,
  onMessage,
  ...socketOptions
}: ChatOptions): Chat {
  const [room, setRoom] = useState<Room>({ roomId })
  if (room.roomId !== roomId) setRoom({ roomId })

  // Whether this connection has had a frame from the server.
  const hasJoined = useRef(false)

  // #region outbox
  // A message stays in the outbox until the server echoes it: an open socket may already be dead.
  const [outbox, setOutbox] = useState<OutboxEntry[]>([])
  const unsent = outbox.filter((entry) => entry.roomId === roomId)
  const waiting = unsent.filter(({ rejection }) => !rejection)

  function receive(incoming: ChatMessage[]): void {
    const ids = new Set(incoming.map(({ id }) => id))
    setOutbox((entries) => entries.filter(({ message }) => !ids.has(message.id)))
    setRoom(({ messages = [] }) => {
      const byId = new Map([...messages, ...incoming].map((message) => [message.id, message]))
      return { roomId, messages: takeLast([...byId.values()], historyLimit) }
    })
  }

  const connection = useSocket(url, {
    ...socketOptions,
    binaryType: 'arraybuffer',
    onOpen(send) {
      hasJoined.current = false
      for (const { message } of waiting) send(JSON.stringify(message))
    },
    onMessage: handleFrame,
    onClose: handleClose,
  })

  function sendMessage(text: string): void {
    const message = { id: newId(), author, text }
    setOutbox((entries) => [...entries, { roomId, message }])
    connection.send(JSON.stringify(message))
  }
  // #endregion

  function handleClose({ code, reason }: CloseEvent): void {
    const joined = hasJoined.current
    // In an updater, because an echo may have arrived since the last render.
    setOutbox((entries) => {
      const rejected = findRejected(
        entries.filter((entry) => waiting.includes(entry)),
        code,
        joined,
      )
      return entries.map((entry) =>
        entry === rejected ? { ...entry, rejection: { code, reason } } : entry,
      )
    })
    if (isRefusal(code) && !findRejected(waiting, code, joined)) {
      setRoom((last) => ({ ...last, problem: reason || `Closed with code ${code}.` }))
    }
  }

  function handleFrame(data: unknown): void {
    hasJoined.current = true
    let frame
    try {
      frame = parseResponse(frameText(data), ServerFrame)
    } catch (error) {
      setRoom((last) => ({ ...last, problem: errorMessage(error) }))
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

  const { messages, problem } = room
  return {
    connection,
    messages: messages && takeLast(messages, historyLimit),
    problem,
    unsent,
    unsentElsewhere: outbox.filter(({ rejection }) => !rejection).length - waiting.length,
    sendMessage,
    discard: (entry) => setOutbox((entries) => entries.filter((other) => other !== entry)),
  }
}
