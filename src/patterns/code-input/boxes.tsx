import type { ReactNode } from 'react'
import styles from './code-input.module.css'

export interface TextRange {
  start: number
  end: number
}

interface BoxesProps {
  code: string
  length: number
  selection: TextRange
}

/** Draws the input's digits, caret and selection. Screen readers get the input itself. */
export function Boxes({ code, length, selection }: BoxesProps): ReactNode {
  // The code can shrink without a `select` event, which leaves the selection stale.
  const start = Math.min(selection.start, code.length)
  const end = Math.min(selection.end, code.length)

  function cursorAt(index: number): string | undefined {
    if (start < end) return index >= start && index < end ? 'selected' : undefined
    if (index === start) return 'before'
    return start === length && index === length - 1 ? 'after' : undefined
  }

  return (
    <div aria-hidden className={styles.boxes}>
      {Array.from({ length }, (_, index) => (
        <span key={index} data-cursor={cursorAt(index)} className={styles.box}>
          {code[index]}
        </span>
      ))}
    </div>
  )
}
