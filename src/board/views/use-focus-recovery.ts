import { useEffect, type RefObject } from 'react'
import { activeElementOf, isFocusLost } from '../../lib/dom'

interface FocusPosition {
  element: Element
  /** The index of its row, or of the nearest row. */
  index: number
  /** The row that it was in or about, if any. */
  key: string | undefined
  inRow: boolean
}

const rowsOf = (board: HTMLElement): HTMLElement[] => [...board.querySelectorAll<HTMLElement>('li')]

function focusPosition(board: HTMLElement): FocusPosition | undefined {
  const element = activeElementOf(board)
  if (!element || !board.contains(element)) return undefined
  const rows = rowsOf(board)
  const index = rows.findIndex((row) => row.contains(element))
  return {
    element,
    index: element.hasAttribute('data-load-more') ? rows.length : Math.max(index, 0),
    key: element.closest<HTMLElement>('[data-row]')?.dataset.row,
    inRow: index >= 0,
  }
}

function nextFocusTarget(
  board: HTMLElement,
  { index, key, inRow }: FocusPosition,
): HTMLElement | null {
  const rows = rowsOf(board)
  const ownRow = rows.find((row) => row.dataset.row === key)
  // If the row is still there, the removed element was its editor.
  if (ownRow) return ownRow.querySelector(inRow ? '[data-rename]' : 'input')
  const neighbour = rows[index] ?? rows.at(-1)
  return neighbour?.querySelector('input') ?? board.querySelector('[data-focus-home]')
}

/**
 * When the focused element is removed, moves the focus to its row, or else to the row that replaced
 * it, or else to the new task input. This one rule covers rename, delete, undo and live updates.
 */
export function useFocusRecovery(root: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const board = root.current
    if (!board) return
    let position: FocusPosition | undefined
    const remember = (): void => {
      position = focusPosition(board)
    }

    const observer = new MutationObserver(() => {
      if (position && !position.element.isConnected && isFocusLost(board)) {
        nextFocusTarget(board, position)?.focus({ preventScroll: true })
      }
      remember()
    })
    observer.observe(board, { childList: true, subtree: true })

    // Chromium also fires this while it removes the element, so check after the removal.
    function onFocusOut(): void {
      queueMicrotask(() => {
        if (position?.element.isConnected) remember()
      })
    }
    board.addEventListener('focusin', remember)
    board.addEventListener('focusout', onFocusOut)
    return () => {
      observer.disconnect()
      board.removeEventListener('focusin', remember)
      board.removeEventListener('focusout', onFocusOut)
    }
  }, [root])
}
