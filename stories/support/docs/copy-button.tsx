import { useState, type ReactNode, type RefObject } from 'react'
import { Button } from '#src/ui/button'

interface CopyButtonProps {
  text: string
  label?: string
  /** The element that shows the text, which is selected if the text cannot be copied. */
  shownIn: RefObject<HTMLElement | null>
}

export function CopyButton({ text, label = 'Copy', shownIn }: CopyButtonProps): ReactNode {
  const [outcome, setOutcome] = useState<string>()

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text)
      setOutcome('Copied')
    } catch {
      // An insecure origin has no clipboard, and the visitor may have refused it.
      if (shownIn.current) getSelection()?.selectAllChildren(shownIn.current)
      setOutcome('Selected: copy it with the keyboard')
    }
  }

  return (
    <Button
      size="sm"
      aria-live="polite"
      onClick={() => void copy()}
      onBlur={() => setOutcome(undefined)}
    >
      {outcome ?? label}
    </Button>
  )
}
