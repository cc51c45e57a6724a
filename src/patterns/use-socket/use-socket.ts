'use client'

import { useCallback, useEffect, useRef, useState } from 'react'
import { backOffMs, wasConnectionStable } from '../../lib/back-off'
import { errorMessage } from '../../lib/error-message'
import { useEffectEvent } from '../../lib/use-effect-event'
import { useJob, type Job } from '../../lib/use-job'
import { useOnline } from '../browser-state'

export interface SocketOptions {
  /** Called with each frame's data. It may be a new function on every render. */
  onMessage: (data: unknown) => void
  /** Called each time the socket opens or reconnects. Send any queued messages here. */
  onOpen?: (send: (frame: string) => void) => void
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
  const [job, restart] = useJob(JSON.stringify(url))
  const [latest, setLatest] = useState<{ job: Job; progress: Progress }>()
  const progress = latest?.job === job ? latest.progress : undefined
  const ended = progress?.status === 'error'
  const socket = useRef<WebSocket>(undefined)

  const send = useCallback((frame: string) => {
    if (socket.current?.readyState !== WebSocket.OPEN) return false
    socket.current.send(frame)
    return true
  }, [])

  // These read the latest options without being dependencies, so a new callback does not reconnect.
  const onMessage = useEffectEvent((owner: Job, data: unknown) => {
    if (owner === job) options.onMessage(data)
  })
  const onOpen = useEffectEvent((owner: Job) => {
    if (owner === job) options.onOpen?.(send)
  })
  const isFinal = useEffectEvent((event: CloseEvent) => options.shouldReconnect?.(event) === false)

  useEffect(() => {
    if (url === null || !online || ended) return
    const controller = new AbortController()
    const report = (next: Progress): void => setLatest({ job, progress: next })
    let timer: ReturnType<typeof setTimeout> | undefined

    const connect = (failures: number): void => {
      let openedAt: number | undefined
      try {
        socket.current = new WebSocket(url)
      } catch (error) {
        // A bad URL, or ws: on an https page. Retrying would not help.
        report({ status: 'error', message: errorMessage(error) })
        return
      }
      const opened = (): void => {
        openedAt = Date.now()
        report({ status: 'open' })
        onOpen(job)
      }
      const closed = (event: CloseEvent): void => {
        if (isFinal(event)) {
          report({ status: 'error', message: event.reason || `Closed with code ${event.code}.` })
          return
        }
        const count = wasConnectionStable(openedAt) ? 0 : failures
        report({ status: 'reconnecting' })
        timer = setTimeout(() => connect(count + 1), backOffMs(count))
      }
      const { signal } = controller
      socket.current.addEventListener('open', opened, { signal })
      socket.current.addEventListener('message', ({ data }) => onMessage(job, data), { signal })
      socket.current.addEventListener('close', closed, { signal })
    }

    connect(0)
    return () => {
      // Remove the listeners first, or closing would trigger a reconnection.
      controller.abort()
      clearTimeout(timer)
      socket.current?.close()
      // State survives this cleanup when offline or in a hidden `<Activity>`. Keep only an error.
      setLatest((last) => (last?.progress.status === 'error' ? last : undefined))
    }
  }, [job, online, ended, url])

  if (progress && (online || ended)) return { ...progress, send, restart }
  if (url === null) return { status: 'idle', send, restart }
  return { status: online ? 'connecting' : 'offline', send, restart }
}
