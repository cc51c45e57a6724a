/** A stand-in for a chat server. */
export interface Chat {
  connect: (onMessage: (message: string) => void) => () => void
  sendNext: () => void
  connectionsOpened: () => number
  onConnection: (listener: () => void) => () => void
}

const MESSAGES = ['Lunch at one?', 'Count me in.', 'The usual place?', 'See you there.']

export function createChat(): Chat {
  const receivers = new Set<(message: string) => void>()
  const listeners = new Set<() => void>()
  let sent = 0
  let opened = 0
  return {
    connect(onMessage) {
      receivers.add(onMessage)
      opened++
      for (const listener of listeners) listener()
      return () => receivers.delete(onMessage)
    },
    sendNext() {
      const message = MESSAGES[sent++ % MESSAGES.length] ?? ''
      for (const receive of receivers) receive(message)
    },
    connectionsOpened: () => opened,
    onConnection(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
  }
}
