import { useState, type ReactNode, type RefObject } from 'react'
import { Button } from '#src/ui/button'

interface CopyButtonProps {
  text: string
  /** The element that shows the text, which is selected if the text cannot be copied. */
  shownIn: RefObject<HTMLElement | null>
}

export function CopyButton({ text, shownIn }: CopyButtonProps): ReactNode {
  const [label, setLabel] = useState('Copy')

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text)
      setLabel('Copied')
    } catch {
      // An origin that is not secure has no clipboard, and the visitor may have refused it.
      if (shownIn.current) getSelection()?.selectAllChildren(shownIn.current)
      setLabel('Selected: copy it with the keyboard')
    }
  }

  return (
    <Button
      size="sm"
      aria-live="polite"
      onClick={() => void copy()}
      onBlur={() => setLabel('Copy')}
    >
      {label}
    </Button>
  )
}
