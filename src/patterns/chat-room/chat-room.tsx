'use client'

import { useRef, useState, type ReactNode, type SyntheticEvent } from 'react'
import { cx } from '../../lib/cx'
import { replayEarlyInput } from '../../lib/replay-early-input'
import { withDefaults } from '../../lib/with-defaults'
import { Badge } from '../../ui/badge'
import { Button } from '../../ui/button'
import { Input } from '../../ui/input'
import { Notice } from '../../ui/notice'
import styles from './chat-room.module.css'
import { DEFAULT_LABELS, type ChatLabels } from './labels'
import type { OutboxEntry } from './outbox'
import { Transcript } from './transcript'
import { useChat, type ChatOptions } from './use-chat'

export interface ChatRoomProps extends ChatOptions {
  /** The room's name. */
  name: string
  /** Added to the outer element. */
  className?: string
  /** Replaces any of the texts that it shows or speaks. */
  labels?: Partial<ChatLabels>
}

const TONES = {
  idle: undefined,
  connecting: undefined,
  open: 'success',
  reconnecting: 'warning',
  offline: 'warning',
  error: 'danger',
} as const

/** A live chat. Messages written while it is disconnected are sent when it reconnects. */
export function ChatRoom({
  name,
  className,
  labels: ownLabels,
  ...options
}: ChatRoomProps): ReactNode {
  const labels = withDefaults(DEFAULT_LABELS, ownLabels)
  const input = useRef<HTMLInputElement>(null)
  const roomId = options.roomId ?? options.url
  const { connection, messages, problem, unsent, unsentElsewhere, sendMessage, discard } =
    useChat(options)
  // One draft per room, so that switching rooms neither loses it nor sends it to the wrong one.
  const [drafts, setDrafts] = useState(new Map<string, string>())
  const draft = drafts.get(roomId) ?? ''
  const setDraft = (text: string): void => setDrafts(new Map(drafts).set(roomId, text))
  const failure = connection.status === 'error' ? connection.message : problem

  function submit(event: SyntheticEvent): void {
    event.preventDefault()
    if (draft.trim() === '') return
    sendMessage(draft.trim())
    setDraft('')
  }

  function edit(entry: OutboxEntry): void {
    discard(entry)
    setDraft(`${entry.message.text} ${draft}`.trim())
    input.current?.focus()
  }

  return (
    <div className={cx(styles.room, className)}>
      <div className={styles.header}>
        <strong>{name}</strong>
        <span role="status">
          <Badge tone={TONES[connection.status]}>{labels[connection.status]}</Badge>
        </span>
      </div>
      <Transcript
        key={roomId}
        name={name}
        labels={labels}
        onEdit={edit}
        messages={messages}
        unsent={unsent}
      />
      {/* With this method, a submit before hydration does not reload the page. */}
      <form ref={replayEarlyInput} method="dialog" className={styles.composer} onSubmit={submit}>
        {failure && <Notice tone="danger">{labels.failure(failure)}</Notice>}
        {unsentElsewhere > 0 && (
          <Notice tone="warning">{labels.unsentElsewhere(unsentElsewhere)}</Notice>
        )}
        <Input
          ref={input}
          aria-label={labels.input}
          placeholder={labels.placeholder(name)}
          autoComplete="off"
          dir="auto"
          value={draft}
          onChange={(event) => setDraft(event.target.value)}
        />
        <Button type="submit" variant="primary">
          {labels.send}
        </Button>
      </form>
    </div>
  )
}
