import { use, useState, type ReactNode } from 'react'
import { newId } from '../../lib/new-id'
import type { Change } from '../types'
import { LabelsContext } from './labels'
import { useAnnounce } from './use-announce'
import { useActions, useFailures, usePending, useRow, useStatus } from './store-hooks'
import { TitleField } from './title-field'

interface Draft {
  text: string
  /** The failed add that this text was restored from. */
  from?: { failureId: string; change: Change }
}

export function NewTask(): ReactNode {
  const labels = use(LabelsContext)
  const { account } = useStatus()
  const { save, dismiss } = useActions()
  const pending = usePending()
  const announce = useAnnounce()
  const [draft, setDraft] = useState<Draft>()

  // A failed add restores its text, but only once the input is empty.
  const failed = useFailures().find(
    ({ change }) => change?.type === 'add' && change.row.owner === account,
  )
  if (!draft && failed?.change) {
    setDraft({
      text: failed.change.row.title,
      from: { failureId: failed.id, change: failed.change },
    })
  }

  // Restored text that the user deletes must not be restored again.
  const isRestored = failed !== undefined && failed.id === draft?.from?.failureId

  // If only the response was lost, the row appears after all, and the text is no longer needed.
  const earlier = draft?.from?.change.row
  const rowExists = useRow(earlier?.key ?? '') !== undefined
  const isSaved = rowExists && draft?.text === earlier?.title
  const blocksAnother = draft?.text === '' && failed !== undefined
  if ((isSaved || blocksAnother) && !isRestored) setDraft(undefined)

  function add(title: string): void {
    // Reusing the key lets the server detect a duplicate if the first attempt did arrive.
    const isRepeat =
      earlier?.title === title &&
      earlier.owner === account &&
      !pending.some(({ row }) => row.key === earlier.key)
    const key = isRepeat ? earlier.key : newId()
    if (draft?.from) dismiss(draft.from.failureId)
    save({ type: 'add', id: newId(), row: { key, owner: account, title, done: false } })
    setDraft(undefined)
    announce(labels.announceAdded(title))
  }

  return (
    <TitleField
      aria-label={labels.newTask}
      placeholder={labels.newTaskPlaceholder}
      data-focus-home
      value={draft?.text ?? ''}
      onValueChange={(text) => setDraft(text || isRestored ? { ...draft, text } : undefined)}
      submitLabel={labels.add}
      onSubmit={add}
    />
  )
}
