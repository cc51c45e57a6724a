import { useState, type ReactNode } from 'react'
import { newId } from '../../lib/new-id'
import type { TaskStore } from '../contract'
import type { Change } from '../types'
import { useAnnounce } from './announcer'
import { TitleField } from './title-field'

interface Draft {
  text: string
  /** The failed add that the text came back from. */
  from?: { failureId: string; change: Change }
}

export function NewTask({ store }: { store: TaskStore }): ReactNode {
  const { account } = store.useStatus()
  const { save, dismiss } = store.useActions()
  const pending = store.usePending()
  const announce = useAnnounce()
  const [draft, setDraft] = useState<Draft>()

  // A failed add gives its text back, but waits until the box is free.
  const failed = store
    .useFailures()
    .find(({ change }) => change?.type === 'add' && change.row.owner === account)
  if (!draft && failed?.change) {
    setDraft({
      text: failed.change.row.title,
      from: { failureId: failed.id, change: failed.change },
    })
  }

  // Text that came back and is deleted must not come back again.
  const cameBack = failed !== undefined && failed.id === draft?.from?.failureId

  // If only the response was lost, the row turns up after all, and the text is no longer needed.
  const earlier = draft?.from?.change.row
  const turnedUp = store.useRow(earlier?.key ?? '') !== undefined
  const isSaved = turnedUp && draft?.text === earlier?.title
  const blocksAnother = draft?.text === '' && failed !== undefined
  if ((isSaved || blocksAnother) && !cameBack) setDraft(undefined)

  function add(title: string): void {
    // The same key again lets the server see a repeat, should the first try have arrived.
    const isRepeat =
      earlier?.title === title &&
      earlier.owner === account &&
      !pending.some(({ row }) => row.key === earlier.key)
    const key = isRepeat ? earlier.key : newId()
    if (draft?.from) dismiss(draft.from.failureId)
    save({ type: 'add', id: newId(), row: { key, owner: account, title, done: false } })
    setDraft(undefined)
    announce(`Added “${title}”.`)
  }

  return (
    <TitleField
      aria-label="New task"
      placeholder="Add a task"
      data-focus-home
      value={draft?.text ?? ''}
      onValueChange={(text) => setDraft(text || cameBack ? { ...draft, text } : undefined)}
      submitLabel="Add"
      onSubmit={add}
    />
  )
}
