import { useEffect, useRef } from 'react'
import type { TaskStore } from '../contract'
import type { Row } from '../types'
import { useAnnounce } from './announcer'

/** Announces a change that came from elsewhere. The user's own changes pass through `saving`. */
export function useAnnounceUpdate({ title, done, saving }: Row): void {
  const announce = useAnnounce()
  const before = useRef({ title, done, saving })
  useEffect(() => {
    const was = before.current
    before.current = { title, done, saving }
    if (saving || was.saving) return
    if (title !== was.title) announce(`“${was.title}” is now called “${title}”.`)
    else if (done !== was.done) announce(`“${title}” is now ${done ? 'done' : 'open'}.`)
  }, [announce, title, done, saving])
}

/** Announces rows that come or go for no reason of the user's: no read, and no change of theirs. */
export function ComingsAndGoings({ store }: { store: TaskStore }): null {
  const announce = useAnnounce()
  const keys = store.useRowKeys('all')
  const pending = store.usePending()
  const reading = store.useStatus().read.status === 'loading'
  const before = useRef({ keys, pending, reading })

  useEffect(() => {
    const was = before.current
    before.current = { keys, pending, reading }
    if (reading || was.reading || keys.length === was.keys.length) return

    const [longer, shorter] = keys.length > was.keys.length ? [keys, was.keys] : [was.keys, keys]
    const explained = new Set([
      ...shorter,
      ...[...pending, ...was.pending].map(({ row }) => row.key),
    ])
    const count = longer.filter((key) => !explained.has(key)).length
    const tasks = count === 1 ? 'A task has' : `${count} tasks have`
    if (count > 0) announce(`${tasks} ${longer === keys ? 'joined' : 'left'} the list.`)
  }, [announce, keys, pending, reading])

  return null
}
