'use client'

import { useId, useRef, type ReactNode } from 'react'
import { useFormReset } from '../../lib/use-form-reset'
import { VisuallyHidden } from '../../ui/visually-hidden'
import { HiddenInput } from './hidden-input'
import type { ComboboxProps } from './types'
import { useModel } from './use-model'
import { usePropGetters } from './use-prop-getters'
import type { SearchResults } from './use-search'

function announceInEnglish(results: SearchResults<unknown>): string {
  if (results.status === 'error') return `${results.message} Press Enter to try again.`
  if (results.status === 'loading') return 'Searching'
  const count = results.items.length
  return count === 1 ? '1 result' : `${count === 0 ? 'No' : count} results`
}

/** An input that searches as you type. It renders nothing visible; the markup is yours. */
export function Combobox<T>({ children, ...props }: ComboboxProps<T>): ReactNode {
  const ownId = useId()
  const { id = ownId, name, getKey, announce = announceInEnglish } = props
  const model = useModel(props)
  const inputRef = useRef<HTMLInputElement>(null)
  const getters = usePropGetters(model, inputRef, id, getKey)
  useFormReset(inputRef, model.reset)
  const { value, text, open, results } = model
  return (
    <>
      {children({ value, text, open, results, ...getters })}
      {name && (
        <HiddenInput
          name={name}
          value={value === null ? undefined : getKey(value)}
          inputRef={inputRef}
        />
      )}
      {/* Fixed, or from deep inside a scrolling pane it would make the page longer. */}
      <VisuallyHidden role="status" style={{ position: 'fixed' }}>
        {open && announce(results)}
      </VisuallyHidden>
    </>
  )
}
