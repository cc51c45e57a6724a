import { use, useEffect, type ReactNode, type RefObject } from 'react'
import { isElement } from '../../lib/dom'
import { useEffectEvent } from '../../lib/use-effect-event'
import { Button } from '../../ui/button'
import { Notice } from '../../ui/notice'
import { LabelsContext } from './labels'
import { useAnnounce } from './use-announce'
import { useActions, usePending } from './store-hooks'

interface UndoBarProps {
  /** The board, within which the keyboard shortcut works. */
  root: RefObject<HTMLElement | null>
}

/** An input with text in it has its own undo. */
const hasText = (target: EventTarget | null): boolean =>
  isElement(target) &&
  target.matches('input:read-write') &&
  'value' in target &&
  target.value !== ''

/** Offers to undo the latest delete, then the one before it. */
export function UndoBar({ root }: UndoBarProps): ReactNode {
  const labels = use(LabelsContext)
  const change = usePending().findLast((each) => each.type === 'delete' && each.undoable)
  const actions = useActions()
  const announce = useAnnounce()

  function undo(): void {
    if (!change) return
    actions.undo(change)
    announce(labels.announceRestored(change.row.title))
  }

  // The button may be dozens of Tab presses away, and there are only seconds to reach it.
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    // A layout without Latin letters has no Z, and uses the key in that place.
    const isZ = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() === 'z' : event.code === 'KeyZ'
    if (!isZ || !(event.ctrlKey || event.metaKey) || event.shiftKey) return
    if (!change || hasText(event.target)) return
    event.preventDefault()
    undo()
  })
  useEffect(() => {
    const board = root.current
    board?.addEventListener('keydown', onKeyDown)
    return () => board?.removeEventListener('keydown', onKeyDown)
  }, [root])

  if (!change) return null
  return (
    <Notice
      data-row={change.row.key}
      action={
        <Button size="sm" aria-keyshortcuts="Control+Z Meta+Z" onClick={undo}>
          {labels.undo}
        </Button>
      }
    >
      {labels.deleted(<bdi>{change.row.title}</bdi>)}
    </Notice>
  )
}
