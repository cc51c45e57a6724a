import * as v from 'valibot'
import { errorMessage } from '../lib/error-message'
import { parseResponse } from '../lib/request'
import {
  frameText,
  isRefusal,
  openConnection,
  type ConnectionOptions,
} from '../lib/socket-connection'
import { IdSchema, TaskSchema } from './task-schema'
import type { Task } from './types'

export type SocketMessage =
  | { type: 'open' }
  | { type: 'closed' }
  | { type: 'saved'; task: Task }
  | { type: 'deleted'; id: number }
  | { type: 'error'; message: string }

const FrameSchema = v.variant('type', [
  v.object({ type: v.literal('saved'), task: TaskSchema }),
  v.object({ type: v.literal('deleted'), id: IdSchema }),
])

function readFrame(data: unknown): SocketMessage {
  try {
    return parseResponse(frameText(data), FrameSchema)
  } catch (error) {
    return { type: 'error', message: `A live update was skipped. ${errorMessage(error)}` }
  }
}

/** Opens one socket. Returns a function that closes it, after which no message is sent. */
export function listen(
  url: string,
  options: ConnectionOptions,
  onMessage: (message: SocketMessage) => void,
): () => void {
  const listening = new AbortController()
  const { signal } = listening
  function report(message: SocketMessage): void {
    if (!signal.aborted) onMessage(message)
  }

  function onClose({ code, reason }: CloseEvent): void {
    const message = `The server stopped the live updates${reason && `: ${reason}`} (code ${code}).`
    if (isRefusal(code)) report({ type: 'error', message })
    report({ type: 'closed' })
  }

  try {
    const { close } = openConnection(url, {
      getOptions: () => ({ ...options, binaryType: 'arraybuffer' }),
      onOpen: () => report({ type: 'open' }),
      onMessage: (data) => report(readFrame(data)),
      onClose,
    })
    signal.addEventListener('abort', close)
  } catch (error) {
    // A malformed URL, or ws: from an https: page. Trying again would not help.
    const message = `Live updates could not start. ${errorMessage(error)}`
    queueMicrotask(() => report({ type: 'error', message }))
  }
  return () => listening.abort()
}
