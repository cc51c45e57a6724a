/* eslint-disable react-hooks/exhaustive-deps -- the missing dependency is the pitfall */
import { useEffect, useState, type ReactNode } from 'react'
import { Button } from '#src/ui/button'
import { Stack, Text } from '#stories/support/demo/layout'
import { Pitfall } from '#stories/support/demo/pitfall'
import { createChat, type Chat } from '../chat'

function useBrokenMessages(chat: Chat): string[] {
  const [messages, setMessages] = useState<string[]>([])
  useEffect(() => {
    // `messages` is always the first render's empty array.
    return chat.connect((message) => setMessages([...messages, message]))
  }, [chat])
  return messages
}

function useFixedMessages(chat: Chat): string[] {
  const [messages, setMessages] = useState<string[]>([])
  useEffect(() => {
    return chat.connect((message) => setMessages((earlier) => [...earlier, message]))
  }, [chat])
  return messages
}

function Messages({ messages }: { messages: string[] }): ReactNode {
  return (
    <Stack tight role="log">
      {messages.length === 0 && <Text muted>No messages yet.</Text>}
      {messages.map((message, index) => (
        <Text key={index}>{message}</Text>
      ))}
    </Stack>
  )
}

export function StaleClosureDemo(): ReactNode {
  const [chat] = useState(createChat)
  return (
    <Pitfall
      why="Receive two messages. On the broken side, each one replaces the last."
      action={<Button onClick={chat.sendNext}>Receive a message</Button>}
      broken={<Messages messages={useBrokenMessages(chat)} />}
      fixed={<Messages messages={useFixedMessages(chat)} />}
    />
  )
}
