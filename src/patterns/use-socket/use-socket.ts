'use client'

import { useCallback, useEffect, useRef, useState } from 'react'
import { backOffMs, wasConnectionStable } from '../../lib/back-off'
import { errorMessage } from '../../lib/error-message'
import {
  openConnection,
  type Connection,
  type ConnectionOptions,
} from '../../lib/socket-connection'
import { useEffectEvent } from '../../lib/use-effect-event'
import { useJob, type Job } from '../../lib/use-job'
import { useOnline } from '../browser-state'

export interface SocketOptions extends ConnectionOptions {
  /** Called with each frame's data. It may be a new function on every render. */
  onMessage: (data: unknown) => void
  /** Called each time the socket opens or reconnects. Send any queued messages here. */
  onOpen?: (send: (frame: string) => void) => void
  /** Called each time the server or the network ends the connection, or refuses it. */
  onClose?: (event: CloseEvent) => void
  /** Return false for a close that is final, such as a ban. By default it always reconnects. */
  shouldReconnect?: (event: CloseEvent) => boolean
}

type Progress =
  | { status: 'idle' | 'connecting' | 'open' | 'reconnecting' | 'offline' }
  | { status: 'error'; message: string }

export type SocketState = Progress & {
  /** Sends a frame if the socket is open, and returns whether it did. Its identity is stable. */
  send: (frame: string) => boolean
  /** Reconnects. After an error, only this or a new URL connects again. Its identity is stable. */
  restart: () => void
}

/** Keeps a WebSocket open to `url` while the component is mounted. With `null`, it stays idle. */
export function useSocket(url: string | null, options: SocketOptions): SocketState {
  const online = useOnline()
  const [latest, setLatest] = useState<{ job: Job; progress: Progress }>()
  const [job, restart] = useJob(JSON.stringify(url), latest)
  const progress = latest?.job === job ? latest.progress : undefined
  const ended = progress?.status === 'error'
  const connection = useRef<Connection>(undefined)

  const send = useCallback((frame: string) => {
    if (connection.current?.socket.readyState !== WebSocket.OPEN) return false
    connection.current.socket.send(frame)
    return true
  }, [])

  // This reads the latest options without being a dependency, so a new callback does not reconnect.
  const getOptions = useEffectEvent((owner: Job): Partial<SocketOptions> =>
    owner === job ? options : {},
  )

  // `online` may be wrong, so it never stops an attempt. A change of network starts a new one.
  useEffect(() => {
    if (url === null || ended) return
    const report = (next: Progress): void => setLatest({ job, progress: next })
    let timer: ReturnType<typeof setTimeout> | undefined

    const connect = (failures: number): void => {
      let openedAt: number | undefined
      const onOpen = (): void => {
        openedAt = Date.now()
        report({ status: 'open' })
        getOptions(job).onOpen?.(send)
      }
      const onClose = (event: CloseEvent): void => {
        if (getOptions(job).shouldReconnect?.(event) === false) {
          report({ status: 'error', message: event.reason || `Closed with code ${event.code}.` })
        } else {
          const count = wasConnectionStable(openedAt) ? 0 : failures
          report({ status: 'reconnecting' })
          timer = setTimeout(() => connect(count + 1), backOffMs(count))
        }
        getOptions(job).onClose?.(event)
      }
      try {
        connection.current = openConnection(url, {
          getOptions: () => getOptions(job),
          onMessage: (data) => getOptions(job).onMessage?.(data),
          onOpen,
          onClose,
        })
      } catch (error) {
        // A bad URL, or ws: on an https page. Retrying would not help.
        report({ status: 'error', message: errorMessage(error) })
      }
    }

    connect(0)
    return () => {
      clearTimeout(timer)
      connection.current?.close()
      // State survives this cleanup in a hidden `<Activity>`. Keep only an error.
      setLatest((last) => (last?.progress.status === 'error' ? last : undefined))
    }
  }, [job, online, ended, url, send])

  const { timeoutMs, heartbeat, binaryType } = options
  const hasHeartbeat = heartbeat !== undefined
  useEffect(
    () => connection.current?.update(),
    [timeoutMs, hasHeartbeat, heartbeat?.intervalMs, binaryType],
  )

  if (url === null) return { status: 'idle', send, restart }
  if (!online && !ended && progress?.status !== 'open') return { status: 'offline', send, restart }
  return { ...(progress ?? { status: 'connecting' }), send, restart }
}
