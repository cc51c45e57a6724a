import {
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useRef,
  useState,
  useSyncExternalStore,
  type ReactNode,
} from 'react'
import { Button } from '#src/ui/button'
import { Chip } from '#stories/support/demo/chips'
import { Row, Text } from '#stories/support/demo/layout'
import { createChat, type Chat } from '../chat'

interface ListenerProps {
  chat: Chat
  onMessage: (message: string) => void
}

export function WithDependency({ chat, onMessage }: ListenerProps): null {
  // #region dependency
  useEffect(() => {
    return chat.connect(onMessage)
  }, [chat, onMessage])
  // #endregion
  return null
}

export function WithEffectEvent({ chat, onMessage }: ListenerProps): null {
  // #region effect-event
  const handleMessage = useEffectEvent(onMessage)
  useEffect(() => {
    return chat.connect((message) => handleMessage(message))
  }, [chat])
  // #endregion
  return null
}

export function WithLatestRef({ chat, onMessage }: ListenerProps): null {
  // #region latest-ref
  const latest = useRef(onMessage)
  useLayoutEffect(() => {
    latest.current = onMessage
  })
  useEffect(() => {
    return chat.connect((message) => latest.current(message))
  }, [chat])
  // #endregion
  return null
}

function Connections({ chat }: { chat: Chat }): ReactNode {
  const opened = useSyncExternalStore(chat.onConnection, chat.connectionsOpened)
  return (
    <Text muted>
      Connections opened: <output aria-label="Connections opened">{opened}</output>
    </Text>
  )
}

export function Notifications({
  listener: Listener,
}: {
  listener: typeof WithDependency
}): ReactNode {
  const [chat] = useState(createChat)
  const [muted, setMuted] = useState(false)
  const [notice, setNotice] = useState('No messages yet.')
  const notify = (message: string): void =>
    setNotice(muted ? 'A message came in silently.' : `Ping! ${message}`)
  return (
    <>
      <Listener chat={chat} onMessage={notify} />
      <Row>
        <Chip type="checkbox" checked={muted} onChange={() => setMuted(!muted)}>
          Mute
        </Chip>
        <Button size="sm" onClick={chat.sendNext}>
          Receive a message
        </Button>
      </Row>
      <Text>{notice}</Text>
      <Connections chat={chat} />
    </>
  )
}
