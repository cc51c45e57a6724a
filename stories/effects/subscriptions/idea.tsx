import { useEffect, useState, type ReactNode } from 'react'

// A fake WebSocket, which lives outside React.
const socket = new EventTarget()
const send = (): boolean => socket.dispatchEvent(new Event('message'))

export default function App(): ReactNode {
  const [joined, setJoined] = useState(true)
  const [received, setReceived] = useState(0)

  useEffect(() => {
    if (!joined) return
    const onMessage = (): void => setReceived((count) => count + 1)
    socket.addEventListener('message', onMessage)
    // Delete the cleanup and rejoin: each message then counts twice.
    return () => socket.removeEventListener('message', onMessage)
  }, [joined])

  return (
    <>
      <button onClick={send}>Send a message</button>
      <button onClick={() => setJoined(!joined)}>
        {joined ? 'Leave' : 'Join'}
      </button>
      <p>Received: {received}</p>
    </>
  )
}
