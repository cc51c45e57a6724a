/* eslint-disable react-hooks/exhaustive-deps -- the object dependency is the pitfall */
import { useEffect, useState, type ReactNode } from 'react'
import { Row, Text } from '#stories/support/demo/layout'
import { RenderCount } from '#stories/support/renders/render-count'

/** The real bug never stops, so the demo has a limit. */
export const MOST_RESPONSES = 25

type WatchMembers = (options: { room: string }, onChange: (members: string[]) => void) => () => void

function createServer(): WatchMembers {
  let responses = 0
  return (_, onChange) => {
    if (responses++ < MOST_RESPONSES) onChange(['Anouk', 'Bashir'])
    return () => undefined
  }
}

interface MembersProps {
  room: string
  watchMembers: WatchMembers
}

function BrokenMembers({ room, watchMembers }: MembersProps): ReactNode {
  // #region broken
  const [members, setMembers] = useState<string[]>([])
  const options = { room } // A new object on every render.
  useEffect(() => {
    return watchMembers(options, setMembers)
  }, [options, watchMembers])
  // #endregion
  return <MemberList members={members} />
}

function FixedMembers({ room, watchMembers }: MembersProps): ReactNode {
  // #region fixed
  const [members, setMembers] = useState<string[]>([])
  useEffect(() => {
    return watchMembers({ room }, setMembers)
  }, [room, watchMembers])
  // #endregion
  return <MemberList members={members} />
}

function MemberList({ members }: { members: string[] }): ReactNode {
  return (
    <Row spread>
      <Text>Online: {members.join(', ')}</Text>
      <RenderCount name="Members" />
    </Row>
  )
}

export function Members({ broken }: { broken?: boolean }): ReactNode {
  const [watchMembers] = useState(createServer)
  const Side = broken ? BrokenMembers : FixedMembers
  return <Side room="travel" watchMembers={watchMembers} />
}
