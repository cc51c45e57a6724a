import { useEffect, type ReactNode } from 'react'

interface LoggedRoomProps {
  room: string
  dependencies: unknown[] | undefined
  log: (text: string) => void
}

export function LoggedRoom({ room, dependencies, log }: LoggedRoomProps): ReactNode {
  log('render')
  useEffect(() => {
    log(`setup ${room}`)
    return () => log(`cleanup ${room}`)
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the visitor chooses them
  }, dependencies)
  return <p>Welcome to #{room}.</p>
}
