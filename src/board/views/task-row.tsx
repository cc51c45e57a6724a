import { memo, use, useRef, useState, type ReactNode } from 'react'
import { newId } from '../../lib/new-id'
import { Button } from '../../ui/button'
import { Icon } from '../../ui/icon'
import { Spinner } from '../../ui/spinner'
import type { BoardActions } from '../contract'
import type { Patch, Row } from '../types'
import { useAnnounce } from './use-announce'
import { useAnnounceUpdate } from './announce-updates'
import { LabelsContext } from './labels'
import { useRow } from './store-hooks'
import styles from './task-list.module.css'
import { TitleField } from './title-field'

interface SharedProps {
  rowKey: string
  actions: BoardActions
  onRenameStart: (row: Row, below: string[]) => void
  onRenameEnd: (key: string) => void
}

function TitleEditor(props: { title: string; onClose: (changed?: string) => void }): ReactNode {
  const labels = use(LabelsContext)
  const [original] = useState(props.title)
  const [text, setText] = useState(original)
  return (
    <TitleField
      aria-label={labels.title}
      autoFocus
      value={text}
      onValueChange={setText}
      submitLabel={labels.save}
      // An unchanged title is not an edit, and must not overwrite someone else's rename.
      onSubmit={(title) => props.onClose(title === original ? undefined : title)}
      onCancel={() => props.onClose()}
    />
  )
}

/** Read from the DOM, because a row that had its neighbours as props would re-render with them. */
function keysBelow(item: HTMLElement | null): string[] {
  const items = [...(item?.parentElement?.querySelectorAll('li') ?? [])]
  return items.slice(items.findIndex((li) => li === item) + 1).map((li) => li.dataset.row ?? '')
}

type RowViewProps = SharedProps &
  Omit<Row, 'key'> & {
    renaming: boolean
    /** False for a row that is kept only because its editor is open. */
    listed: boolean
  }

// The row's fields are separate props, so that `memo` compares them and not the row object.
const RowView = memo(function RowView(props: RowViewProps): ReactNode {
  const { rowKey, id, owner, title, done, saving, renaming, listed, actions } = props
  const row: Row = { key: rowKey, id, owner, title, done }
  const item = useRef<HTMLLIElement>(null)
  const labels = use(LabelsContext)
  const announce = useAnnounce()
  useAnnounceUpdate({ ...row, saving })

  const edit = (patch: Patch): void => actions.save({ type: 'edit', id: newId(), row, patch })

  function startRename(): void {
    props.onRenameStart(row, keysBelow(item.current))
  }

  function endRename(changed?: string): void {
    props.onRenameEnd(rowKey)
    if (changed === undefined) return
    edit({ title: changed })
    announce(labels.announceRenamed(changed))
  }

  function remove(): void {
    actions.remove({ type: 'delete', id: newId(), row, undoable: true })
    announce(labels.announceDeleted(title))
  }

  return (
    <li ref={item} className={styles.row} data-row={rowKey} data-done={done} aria-busy={saving}>
      <label className={styles.label} data-renaming={renaming}>
        <input
          type="checkbox"
          form=""
          aria-label={title}
          checked={done}
          disabled={!listed}
          onChange={() => edit({ done: !done })}
        />
        {!renaming && <bdi className={styles.title}>{title}</bdi>}
      </label>
      {renaming ? (
        <TitleEditor title={title} onClose={endRename} />
      ) : (
        <>
          <span className={styles.saving} title={saving ? labels.rowSaving : undefined}>
            {saving && <Spinner />}
          </span>
          <Button
            variant="ghost"
            size="icon"
            aria-label={labels.rename(title)}
            data-rename
            onClick={startRename}
          >
            <Icon name="pencil" />
          </Button>
          <Button variant="ghost" size="icon" aria-label={labels.delete(title)} onClick={remove}>
            <Icon name="trash" />
          </Button>
        </>
      )}
    </li>
  )
})

interface TaskRowProps extends SharedProps {
  /** The row as it was when its editor opened. It is used if the row leaves the store. */
  renaming: Row | undefined
}

/** Subscribes to one row. If a store has no per-row subscription, only this wrapper re-renders. */
export const TaskRow = memo(function TaskRow({ renaming, ...props }: TaskRowProps): ReactNode {
  const current = useRow(props.rowKey)
  const row = current ?? renaming
  if (!row) return null
  const { id, owner, title, done, saving = false } = row
  return (
    <RowView
      {...props}
      {...{ id, owner, title, done, saving }}
      renaming={renaming !== undefined}
      listed={current !== undefined}
    />
  )
})
