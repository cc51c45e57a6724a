import * as v from 'valibot'

/** The sender chooses the id, so the server can tell a repeat from a new message. */
export const ChatMessage = v.object({ id: v.string(), author: v.string(), text: v.string() })

/** The server sends the recent history on each connection, then every message, your own too. */
export const ServerFrame = v.variant('type', [
  v.object({ type: v.literal('history'), messages: v.array(ChatMessage) }),
  v.object({ type: v.literal('message'), message: ChatMessage }),
])

export type ChatMessage = v.InferOutput<typeof ChatMessage>
