import { useRef, useState, type ReactNode } from 'react'
import { Button } from '../../../src/ui/button'
import styles from './docs.module.css'

/** A line to run, with a button that copies it. */
export function Command({ children }: { children: string }): ReactNode {
  const code = useRef<HTMLElement>(null)
  const [label, setLabel] = useState('Copy')

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(children)
      setLabel('Copied')
    } catch {
      // An origin that is not secure has no clipboard, and the visitor may have refused it.
      if (code.current) getSelection()?.selectAllChildren(code.current)
      setLabel('Selected: copy it with the keyboard')
    }
  }

  return (
    <div className={styles.command}>
      <code ref={code}>{children}</code>
      <Button
        size="sm"
        aria-live="polite"
        onClick={() => void copy()}
        onBlur={() => setLabel('Copy')}
      >
        {label}
      </Button>
    </div>
  )
}
