import { useEffect, type RefObject } from 'react'

interface Place {
  element: HTMLElement
  /** The position in the list that it stood at, or nearest to. */
  index: number
  /** The row that it was in or about, if any. */
  key: string | undefined
  inRow: boolean
}

const rowsOf = (board: HTMLElement): HTMLElement[] => [...board.querySelectorAll<HTMLElement>('li')]

function focusedPlace(board: HTMLElement): Place | undefined {
  const element = document.activeElement
  if (!(element instanceof HTMLElement) || !board.contains(element)) return undefined
  const rows = rowsOf(board)
  const index = rows.findIndex((row) => row.contains(element))
  return {
    element,
    index: element.hasAttribute('data-load-more') ? rows.length : Math.max(index, 0),
    key: element.closest<HTMLElement>('[data-row]')?.dataset.row,
    inRow: index >= 0,
  }
}

function successor(board: HTMLElement, { index, key, inRow }: Place): HTMLElement | null {
  const rows = rowsOf(board)
  const ownRow = rows.find((row) => row.dataset.row === key)
  // What leaves a row that itself stays is its editor.
  if (ownRow) return ownRow.querySelector(inRow ? '[data-rename]' : 'input')
  const neighbour = rows[index] ?? rows.at(-1)
  return neighbour?.querySelector('input') ?? board.querySelector('[data-focus-home]')
}

/**
 * When the focused element leaves the page, moves the focus to its row, else to the row that took
 * its place, else to the box for a new task. One rule covers rename, delete, undo and live updates.
 */
export function useFocusRescue(root: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const board = root.current
    if (!board) return
    let place: Place | undefined
    const remember = (): void => {
      place = focusedPlace(board)
    }

    const observer = new MutationObserver(() => {
      if (place && !place.element.isConnected && document.activeElement === document.body) {
        successor(board, place)?.focus({ preventScroll: true })
      }
      remember()
    })
    observer.observe(board, { childList: true, subtree: true })

    // Chromium also sends this when it removes the element, so look once that has been done.
    function onFocusOut(): void {
      queueMicrotask(() => {
        if (place?.element.isConnected) remember()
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
