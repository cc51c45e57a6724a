import { useId, useState, type ReactNode } from 'react'
import type { Network } from 'react-pattern-catalog/mocks'
import { ChatRoom } from 'react-pattern-catalog/patterns/chat-room'
import { Button } from '#src/ui/button'
import { Chip, Chips } from '#stories/support/demo/chips'
import { Row, Text } from '#stories/support/demo/layout'
import { ROOMS, type ChatBackend } from './backend'

interface HouseChatProps {
  network: Network<ChatBackend>
  defaultRoom: string
  author: string
  historyLimit: number
}

export function HouseChat({ network, defaultRoom, ...props }: HouseChatProps): ReactNode {
  const group = useId()
  const [room, setRoom] = useState(defaultRoom)
  const [received, setReceived] = useState(0)
  const { socketUrl, backend, sockets } = network

  function breakSocket(): void {
    sockets.drop()
    sockets.allow()
  }

  return (
    <>
      <Chips legend="Room">
        {ROOMS.map((id) => (
          <Chip
            key={id}
            type="radio"
            name={group}
            checked={id === room}
            onChange={() => setRoom(id)}
          >
            {id}
          </Chip>
        ))}
      </Chips>
      <ChatRoom
        url={`${socketUrl}/rooms/${room}`}
        name={`#${room}`}
        onMessage={() => setReceived((count) => count + 1)}
        {...props}
      />
      <Row>
        <Button size="sm" onClick={() => backend.post(room)}>
          Simulate a message
        </Button>
        <Button size="sm" onClick={breakSocket}>
          Drop the connection
        </Button>
        <Text muted>Received live: {received}</Text>
      </Row>
    </>
  )
}
