'use client'

import { useState, type ReactNode, type SyntheticEvent } from 'react'
import { cx } from '../../lib/cx'
import { Badge } from '../../ui/badge'
import { Button } from '../../ui/button'
import { Input } from '../../ui/input'
import { Notice } from '../../ui/notice'
import styles from './chat-room.module.css'
import { Transcript } from './transcript'
import { useChat, type ChatOptions } from './use-chat'

export interface ChatRoomProps extends ChatOptions {
  /** The room's name. */
  name: string
  /** Added to the outer element. */
  className?: string
}

const BADGES = {
  idle: <Badge>Not connected</Badge>,
  connecting: <Badge>Connecting</Badge>,
  open: <Badge tone="success">Connected</Badge>,
  reconnecting: <Badge tone="warning">Reconnecting</Badge>,
  offline: <Badge tone="warning">Offline</Badge>,
  error: <Badge tone="danger">Not connected</Badge>,
}

/** A live chat. Messages written while it is disconnected are sent when it reconnects. */
export function ChatRoom({ name, className, ...options }: ChatRoomProps): ReactNode {
  const roomId = options.roomId ?? options.url
  const { connection, messages, parseError, unsent, unsentElsewhere, sendMessage } =
    useChat(options)
  // One draft per room, so that switching rooms neither loses it nor sends it to the wrong one.
  const [drafts, setDrafts] = useState<Record<string, string>>({})
  const draft = drafts[roomId] ?? ''
  const setDraft = (text: string): void => setDrafts({ ...drafts, [roomId]: text })
  const failure = connection.status === 'error' ? connection.message : parseError

  function submit(event: SyntheticEvent): void {
    event.preventDefault()
    if (draft.trim() === '') return
    sendMessage(draft.trim())
    setDraft('')
  }

  return (
    <div className={cx(styles.room, className)}>
      <div className={styles.header}>
        <strong>{name}</strong>
        <span role="status">{BADGES[connection.status]}</span>
      </div>
      <Transcript key={roomId} label={`Messages in ${name}`} messages={messages} unsent={unsent} />
      <form className={styles.composer} onSubmit={submit}>
        {failure && <Notice tone="danger">{failure}</Notice>}
        {unsentElsewhere > 0 && (
          <Notice tone="warning">
            Not sent yet in other rooms: {unsentElsewhere}. Go back there to send.
          </Notice>
        )}
        <Input
          aria-label="Message"
          placeholder={`Write to ${name}`}
          autoComplete="off"
          dir="auto"
          value={draft}
          onChange={(event) => setDraft(event.target.value)}
        />
        <Button type="submit" variant="primary">
          Send
        </Button>
      </form>
    </div>
  )
}
