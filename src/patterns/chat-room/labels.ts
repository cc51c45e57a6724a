import { MESSAGE_TOO_BIG } from './outbox'

/** Every text that `ChatRoom` shows. The first six name the states of the connection. */
export interface ChatLabels {
  idle: string
  connecting: string
  open: string
  reconnecting: string
  offline: string
  error: string
  /** Given why the server refused the connection, or why a frame could not be read. */
  failure: (cause: string) => string
  transcript: (room: string) => string
  loading: string
  empty: string
  unsent: string
  unsentElsewhere: (count: number) => string
  /** Given the close with which the server refused a message. */
  rejected: (close: { code: number; reason: string }) => string
  edit: string
  input: string
  placeholder: (room: string) => string
  send: string
}

export const DEFAULT_LABELS: ChatLabels = {
  idle: 'Not connected',
  connecting: 'Connecting',
  open: 'Connected',
  reconnecting: 'Reconnecting',
  offline: 'Offline',
  error: 'Not connected',
  failure: (cause) => cause,
  transcript: (room) => `Messages in ${room}`,
  loading: 'Waiting for messages…',
  empty: 'No messages yet.',
  unsent: 'Not sent yet',
  unsentElsewhere: (count) => `Not sent yet in other rooms: ${count}. Go back there to send.`,
  rejected: ({ code, reason }) =>
    `Not sent: ${code === MESSAGE_TOO_BIG ? 'too long' : reason || 'the server refused it'}`,
  edit: 'Edit',
  input: 'Message',
  placeholder: (room) => `Write to ${room}`,
  send: 'Send',
}
