import { useEffect, useState, type ReactNode } from 'react'
import * as v from 'valibot'
import type { Network } from 'react-pattern-catalog/mocks'
import { ServerFrame } from '#src/patterns/chat-room/protocol'
import { Button } from '#src/ui/button'
import { Stack, Text } from '#stories/support/demo/layout'
import { Pitfall } from '#stories/support/demo/pitfall'
import type { ChatBackend } from '../backend'

function textsOf({ data }: MessageEvent): string[] {
  const frame = v.parse(ServerFrame, JSON.parse(String(data)))
  return frame.type === 'message' ? [frame.message.text] : []
}

function useBrokenRoom(url: string | null): string[] {
  const [texts, setTexts] = useState<string[]>([])
  useEffect(() => {
    if (!url) return
    const socket = new WebSocket(url)
    socket.onmessage = (event) => setTexts((all) => [...all, ...textsOf(event)])
  }, [url])
  return texts
}

function useFixedRoom(url: string | null): string[] {
  const [texts, setTexts] = useState<string[]>([])
  useEffect(() => {
    if (!url) return
    const socket = new WebSocket(url)
    socket.onmessage = (event) => setTexts((all) => [...all, ...textsOf(event)])
    return () => socket.close()
  }, [url])
  return texts
}

function Texts({ texts }: { texts: string[] }): ReactNode {
  if (texts.length === 0) return <Text muted>No messages yet.</Text>
  return (
    <Stack tight>
      {texts.slice(-8).map((text, index) => (
        <Text key={index}>{text}</Text>
      ))}
    </Stack>
  )
}

export function NoCleanup({ network }: { network: Network<ChatBackend> }): ReactNode {
  const [room, setRoom] = useState<string>()
  const url = room ? `${network.socketUrl}/rooms/${room}` : null

  async function visitTwice(): Promise<void> {
    for (const next of ['kitchen', 'garden', 'kitchen']) {
      setRoom(next)
      await network.settled()
    }
    network.backend.post('kitchen')
  }

  return (
    <Pitfall
      why="Each visit to a room opens a socket and none is closed, so after two visits every message comes twice."
      action={<Button onClick={() => void visitTwice()}>Visit twice, then get a message</Button>}
      broken={<Texts texts={useBrokenRoom(url)} />}
      fixed={<Texts texts={useFixedRoom(url)} />}
    />
  )
}
