import type { SocketClient } from './router'

/** The WebSocket side of a network. */
export interface Sockets {
  /** How many are open now. */
  openCount: () => number
  /** How many connections were ever tried, refused ones included. */
  attempts: () => number
  /** Sends raw text to every open socket, bypassing the backend. */
  send: (frame: string) => void
  /** Closes every open socket, and refuses new ones until `allow`. */
  drop: () => void
  allow: () => void
  /** Holds the backend's messages until the returned function delivers them, in order. */
  holdFrames: () => () => void
}

/** Handles a new socket connection. Returns a cleanup function, which runs when it closes. */
export type SocketHandler = (socket: {
  url: URL
  send: (frame: string) => void
  onFrame: (listener: (frame: unknown) => void) => void
}) => () => void

export interface SocketServer extends Sockets {
  connect: (client: SocketClient, handler: SocketHandler, online: boolean) => void
  closeAll: () => void
}

const SERVER_ERROR = 1011

function isClosed(client: SocketClient & { socket?: WebSocket }): boolean {
  return (client.socket?.readyState ?? WebSocket.OPEN) > WebSocket.OPEN
}

export function createSocketServer(): SocketServer {
  const clients = new Set<SocketClient>()
  let attempts = 0
  let refusing = false
  let heldFrames: (() => void)[] | undefined

  function closeAll(): void {
    for (const client of clients) client.close(SERVER_ERROR)
    clients.clear()
  }

  return {
    openCount: () => clients.size,
    attempts: () => attempts,
    closeAll,
    send(frame) {
      for (const client of clients) client.send(frame)
    },
    drop() {
      refusing = true
      closeAll()
    },
    allow() {
      refusing = false
    },
    holdFrames() {
      const frames = (heldFrames ??= [])
      return () => {
        heldFrames = undefined
        for (const deliver of frames.splice(0)) deliver()
      }
    },
    connect(client, handler, online) {
      attempts++
      // StrictMode's first socket is closed before the handler is called.
      if (isClosed(client)) return
      if (refusing || !online) {
        client.close(SERVER_ERROR)
        return
      }
      clients.add(client)
      const onClose = handler({
        url: client.url,
        onFrame(listener) {
          client.addEventListener('message', ({ data }) => {
            if (clients.has(client)) listener(data)
          })
        },
        send(frame) {
          const deliver = (): void => {
            if (clients.has(client)) client.send(frame)
          }
          if (heldFrames) heldFrames.push(deliver)
          else deliver()
        },
      })
      client.addEventListener('close', () => {
        clients.delete(client)
        onClose()
      })
    },
  }
}
