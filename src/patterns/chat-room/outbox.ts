import type { ChatMessage } from './protocol'

export interface OutboxEntry {
  roomId: string
  message: ChatMessage
  /** The close with which the server refused it. It is not sent again. */
  rejection?: { code: number; reason: string }
}

// The close codes of RFC 6455 that answer a message. Resending it would only repeat them.
const UNSUPPORTED_DATA = 1003
const INVALID_DATA = 1007
const POLICY_VIOLATION = 1008
export const MESSAGE_TOO_BIG = 1009

const sizeOf = ({ message }: OutboxEntry): number => new Blob([JSON.stringify(message)]).size

/** Which of the messages that await an echo made the server close the connection, if any did. */
export function findRejected(
  waiting: OutboxEntry[],
  code: number,
  hasJoined: boolean,
): OutboxEntry | undefined {
  // Whatever the limit is, the largest is over it.
  if (code === MESSAGE_TOO_BIG) return [...waiting].sort((a, b) => sizeOf(b) - sizeOf(a))[0]
  // Before the server has sent anything, this code refuses the user and not a message.
  if (code === POLICY_VIOLATION && !hasJoined) return undefined
  return [UNSUPPORTED_DATA, INVALID_DATA, POLICY_VIOLATION].includes(code) ? waiting[0] : undefined
}
