import type { KeyboardEvent } from 'react'
import { findById } from '../../lib/dom'
import { isComposing } from '../../lib/is-composing'
import type { Model } from './use-model'

function isActiveDisabled(input: HTMLElement): boolean {
  const option = findById(input, input.getAttribute('aria-activedescendant') ?? '')
  return option?.getAttribute('aria-disabled') === 'true'
}

/** The keys of the ARIA Authoring Practices' editable combobox. */
export function handleKey<T>(event: KeyboardEvent<HTMLInputElement>, model: Model<T>): void {
  // An input method needs Enter, Escape and the arrows for its own list of candidates.
  if (isComposing(event) || event.currentTarget.readOnly) return

  switch (event.key) {
    case 'ArrowDown':
    case 'ArrowUp': {
      if (event.shiftKey || event.ctrlKey || event.metaKey) {
        model.clearActive()
        return
      }
      event.preventDefault()
      const down = event.key === 'ArrowDown'
      if (event.altKey && !down) model.closeList()
      else if (!model.open) model.openList()
      if (!event.altKey) model.move(down ? 1 : -1)
      return
    }
    case 'Enter':
      // Only a closed combobox lets Enter submit the form around it.
      if (!model.open) return
      event.preventDefault()
      if (isActiveDisabled(event.currentTarget)) return
      if (model.active !== undefined) model.pick(model.active)
      else if (model.results.status === 'error') model.openList()
      else if (model.results.status === 'success') model.closeList()
      return
    case 'Escape':
      // With nothing to close or clear, Escape is left for the dialog around it.
      if (!model.open && model.text === '') return
      event.preventDefault()
      if (model.open) model.closeList()
      else model.pick(null)
      return
    case 'ArrowLeft':
    case 'ArrowRight':
    case 'Home':
    case 'End':
    case 'Backspace':
    case 'Delete':
      model.clearActive()
  }
}
