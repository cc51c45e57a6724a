'use client'

import { useEffect, useLayoutEffect, useRef, type ReactNode } from 'react'
import { useEffectEvent } from '../../lib/use-effect-event'
import { Button } from '../../ui/button'
import styles from './chat-room.module.css'
import type { ChatLabels } from './labels'
import type { OutboxEntry } from './outbox'
import type { ChatMessage } from './protocol'

interface TranscriptProps {
  name: string
  labels: ChatLabels
  messages: ChatMessage[] | undefined
  unsent: OutboxEntry[]
  onEdit: (entry: OutboxEntry) => void
}

const NEAR_END_PX = 24

export function Transcript({ name, labels, messages, unsent, onEdit }: TranscriptProps): ReactNode {
  const log = useRef<HTMLDivElement>(null)
  const last = useRef({ end: 0, unsent: 0 })

  // Scrolls to a new message, unless the user has scrolled up and someone else sent it.
  const follow = useEffectEvent(() => {
    if (!log.current) return
    const end = log.current.scrollHeight - log.current.clientHeight
    const wasAtEnd = log.current.scrollTop >= Math.min(last.current.end, end) - NEAR_END_PX
    if (wasAtEnd || unsent.length > last.current.unsent) log.current.scrollTop = end
    last.current = { end, unsent: unsent.length }
  })

  useLayoutEffect(() => follow())
  // It cannot scroll while it is hidden, as in a tab that is not selected.
  useEffect(() => {
    // jsdom has no observer.
    if (typeof ResizeObserver === 'undefined') return
    const observer = new ResizeObserver(() => follow())
    if (log.current) observer.observe(log.current)
    return () => observer.disconnect()
  }, [])

  const row = (message: ChatMessage, entry?: OutboxEntry): ReactNode => (
    <p key={message.id}>
      <span className={styles.author}>
        <bdi>{message.author}</bdi>
        {entry && (
          <em data-rejected={entry.rejection && ''}>
            {' · '}
            {entry.rejection ? labels.rejected(entry.rejection) : labels.unsent}
          </em>
        )}
      </span>
      <bdi>{message.text}</bdi>
      {entry?.rejection && (
        <Button size="sm" className={styles.edit} onClick={() => onEdit(entry)}>
          {labels.edit}
        </Button>
      )}
    </p>
  )
  // One list, so that a message keeps its element, and is not announced again, when it is echoed.
  const all = [
    ...(messages ?? []).map((message) => row(message)),
    ...unsent.map((entry) => row(entry.message, entry)),
  ]

  return (
    <div
      ref={log}
      role="log"
      aria-label={labels.transcript(name)}
      aria-busy={!messages}
      tabIndex={0}
      className={styles.transcript}
    >
      {all.length === 0 && (
        <p className={styles.empty}>{messages ? labels.empty : labels.loading}</p>
      )}
      {all}
    </div>
  )
}
