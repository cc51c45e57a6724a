'use client'

import { useLayoutEffect, useRef, type ReactNode } from 'react'
import styles from './chat-room.module.css'
import type { ChatMessage } from './protocol'

interface TranscriptProps {
  label: string
  messages: ChatMessage[] | undefined
  unsent: ChatMessage[]
}

const NEAR_END_PX = 24

export function Transcript({ label, messages, unsent }: TranscriptProps): ReactNode {
  const log = useRef<HTMLDivElement>(null)
  const last = useRef({ end: 0, unsent: 0 })

  // Scrolls to a new message, unless the user has scrolled up and someone else sent it.
  useLayoutEffect(() => {
    if (!log.current) return
    const end = log.current.scrollHeight - log.current.clientHeight
    const wasAtEnd = log.current.scrollTop >= Math.min(last.current.end, end) - NEAR_END_PX
    if (wasAtEnd || unsent.length > last.current.unsent) log.current.scrollTop = end
    last.current = { end, unsent: unsent.length }
  })

  const all = [...(messages ?? []), ...unsent]
  return (
    <div
      ref={log}
      role="log"
      aria-label={label}
      aria-busy={!messages}
      tabIndex={0}
      className={styles.transcript}
    >
      {all.length === 0 && (
        <p className={styles.empty}>{messages ? 'No messages yet.' : 'Waiting for messages…'}</p>
      )}
      {all.map((message) => (
        <p key={message.id}>
          <span className={styles.author}>
            <bdi>{message.author}</bdi>
            {unsent.includes(message) && <em> · Not sent yet</em>}
          </span>
          <bdi>{message.text}</bdi>
        </p>
      ))}
    </div>
  )
}
