import { useState, type ReactNode } from 'react'
import { useOnline } from 'react-pattern-catalog/patterns/browser-state'
import { ChatRoom } from 'react-pattern-catalog/patterns/chat-room'
import { useSocket } from 'react-pattern-catalog/patterns/use-socket'
import 'react-pattern-catalog/styles.css'

// useSocket suits any protocol. Here each frame is the number of people in the room.
function Presence({ url }: { url: string }): ReactNode {
  const [people, setPeople] = useState('…')
  const socket = useSocket(url, { onMessage: (data) => setPeople(String(data)) })

  if (socket.status === 'error') return <p role="alert">{socket.message}</p>
  return <p>People here: {socket.status === 'open' ? people : 'unknown'}</p>
}

export default function App(): ReactNode {
  const online = useOnline()
  const [joined, setJoined] = useState(false)

  return (
    <>
      <button onClick={() => setJoined(!joined)}>{joined ? 'Leave' : 'Join'} #kitchen</button>
      {!online && <p>You are offline. Your messages will be sent when you reconnect.</p>}
      {joined && (
        <>
          <Presence url="/api/presence/kitchen" />
          <ChatRoom url="/api/rooms/kitchen" name="#kitchen" author="Ada" />
        </>
      )}
    </>
  )
}
