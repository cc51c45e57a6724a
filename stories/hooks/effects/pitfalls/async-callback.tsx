/* eslint-disable react-hooks/exhaustive-deps, react-hooks/set-state-in-effect -- the pitfall */
import { useEffect, useState, type ReactNode } from 'react'

const loadTopic = (room: string): Promise<string> =>
  Promise.resolve(`Today in #${room}: night trains.`)

export function BrokenTopic({ room }: { room: string }): ReactNode {
  const [topic, setTopic] = useState('Loading…')
  // #region broken
  // @ts-expect-error -- TypeScript catches this too.
  useEffect(async () => {
    setTopic(await loadTopic(room))
  }, [room])
  // #endregion
  return <p>{topic}</p>
}

export function FixedTopic({ room }: { room: string }): ReactNode {
  const [topic, setTopic] = useState('Loading…')
  // #region fixed
  useEffect(() => {
    let ignore = false
    async function load(): Promise<void> {
      const text = await loadTopic(room).catch(() => 'The topic failed to load.')
      if (!ignore) setTopic(text)
    }
    void load()
    return () => {
      ignore = true
    }
  }, [room])
  // #endregion
  return <p>{topic}</p>
}
