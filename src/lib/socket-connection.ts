import { LONGEST_TIMER_MS } from './longest-timer'

/** For a server that answers a ping. A browser cannot send the protocol's own. */
export interface Heartbeat {
  /** How long the server may be silent before it is pinged. The default is 30,000. */
  intervalMs?: number
  /** The frame that is sent. The default is `ping`. */
  message?: string
  /** The server's answer, which is kept from `onMessage`. The default is `pong`. */
  response?: string
}

export interface ConnectionOptions {
  /** How long a connection may take to open, or to answer a ping. The default is 10,000. */
  timeoutMs?: number
  /** Notices a connection that has died without closing. Off by default. */
  heartbeat?: Heartbeat
  /** What a binary frame arrives as. The default is `blob`. */
  binaryType?: BinaryType
}

interface Handlers {
  getOptions: () => ConnectionOptions
  onOpen: () => void
  onMessage: (data: unknown) => void
  onClose: (event: CloseEvent) => void
}

export interface Connection {
  socket: WebSocket
  /** Applies options that have changed. */
  update: () => void
  /** Closes it, and calls no more handlers. */
  close: () => void
}

const ABNORMAL_CLOSURE = 1006

/** Whether the server objected to something, as opposed to restarting or being lost (RFC 6455, 7.4). */
export const isRefusal = (code: number): boolean =>
  ![1000, 1001, 1005, ABNORMAL_CLOSURE, 1011, 1012, 1013, 1014].includes(code)

/** The text of a frame. Needs the `arraybuffer` type: a `Blob` is read later, and so out of order. */
export const frameText = (data: unknown): string =>
  data instanceof ArrayBuffer ? new TextDecoder().decode(data) : String(data)

/** Anything but a positive number means never. The minimum prevents a flood of pings. */
const timerMs = (ms: number): number =>
  ms > 0 ? Math.min(Math.max(ms, 100), LONGEST_TIMER_MS) : LONGEST_TIMER_MS

/** One WebSocket, which reports a close also when it hangs. It throws for a bad URL. */
export function openConnection(url: string, handlers: Handlers): Connection {
  const socket = new WebSocket(url)
  const listening = new AbortController()
  let timer: ReturnType<typeof setTimeout> | undefined

  function close(): void {
    listening.abort()
    clearTimeout(timer)
    socket.close()
  }

  function closed(event: CloseEvent): void {
    close()
    handlers.onClose(event)
  }

  function awaitServer(timeoutMs: number): void {
    // On a dead line the browser's own event can take minutes, so this does not wait for it.
    const event = { code: ABNORMAL_CLOSURE, reason: 'The server did not answer.' }
    timer = setTimeout(() => closed(new CloseEvent('close', event)), timerMs(timeoutMs))
  }

  function update(): void {
    if (listening.signal.aborted) return
    const { timeoutMs = 10_000, heartbeat, binaryType = 'blob' } = handlers.getOptions()
    socket.binaryType = binaryType
    clearTimeout(timer)
    if (socket.readyState !== WebSocket.OPEN) awaitServer(timeoutMs)
    else if (heartbeat) {
      const ping = (): void => {
        socket.send(handlers.getOptions().heartbeat?.message ?? 'ping')
        awaitServer(timeoutMs)
      }
      timer = setTimeout(ping, timerMs(heartbeat.intervalMs ?? 30_000))
    }
  }

  function opened(): void {
    update()
    handlers.onOpen()
  }

  function received({ data }: MessageEvent<unknown>): void {
    // Any frame shows that the connection is alive.
    update()
    const { heartbeat } = handlers.getOptions()
    if (!heartbeat || frameText(data) !== (heartbeat.response ?? 'pong')) handlers.onMessage(data)
  }

  const { signal } = listening
  socket.addEventListener('open', opened, { signal })
  socket.addEventListener('message', received, { signal })
  socket.addEventListener('close', closed, { signal })
  update()
  return { socket, update, close }
}
