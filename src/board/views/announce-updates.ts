import { use, useEffect, useRef } from 'react'
import type { Row } from '../types'
import { LabelsContext } from './labels'
import { useAnnounce } from './use-announce'
import { usePending, useRowKeys, useStatus } from './store-hooks'

/** Announces a change that came from elsewhere. The user's own changes pass through `saving`. */
export function useAnnounceUpdate({ title, done, saving }: Row): void {
  const announce = useAnnounce()
  const labels = use(LabelsContext)
  const before = useRef({ title, done, saving })
  useEffect(() => {
    const previous = before.current
    before.current = { title, done, saving }
    if (saving || previous.saving) return
    if (title !== previous.title) announce(labels.announceRenamedElsewhere(previous.title, title))
    else if (done !== previous.done) announce(labels.announceToggledElsewhere(title, done))
  }, [announce, labels, title, done, saving])
}

/**
 * Announces rows that are added or removed by someone else, not by a request or the user's edit.
 */
export function AnnounceListChanges(): null {
  const announce = useAnnounce()
  const labels = use(LabelsContext)
  const keys = useRowKeys('all')
  const pending = usePending()
  const loading = useStatus().read.status === 'loading'
  const before = useRef({ keys, pending, loading })

  useEffect(() => {
    const previous = before.current
    before.current = { keys, pending, loading }
    if (loading || previous.loading || keys.length === previous.keys.length) return

    const [longer, shorter] =
      keys.length > previous.keys.length ? [keys, previous.keys] : [previous.keys, keys]
    const explained = new Set([
      ...shorter,
      ...[...pending, ...previous.pending].map(({ row }) => row.key),
    ])
    const count = longer.filter((key) => !explained.has(key)).length
    if (count > 0)
      announce(longer === keys ? labels.announceJoined(count) : labels.announceLeft(count))
  }, [announce, labels, keys, pending, loading])

  return null
}
