import { useEffect, useRef } from 'react'
import { composeHandlers } from '../../lib/compose-handlers'
import { handleKey } from './handle-key'
import type { PropGetters } from './types'
import type { Model } from './use-model'
import { useRefMerger } from './use-ref-merger'

export function usePropGetters<T>(
  model: Model<T>,
  id: string,
  getKey: (item: T) => string | number,
): PropGetters<T> {
  const inputRef = useRef<HTMLInputElement>(null)
  const listRef = useRef<HTMLUListElement>(null)
  const mergeInputRef = useRefMerger(inputRef)
  const mergeListRef = useRefMerger(listRef)

  const { open, results, active } = model
  const labelId = `${id}-label`
  const listId = `${id}-list`
  const optionId = (item: T): string => `${id}-option-${encodeURIComponent(getKey(item))}`
  const activeId = active === undefined ? undefined : optionId(active)

  useEffect(() => {
    if (listRef.current) listRef.current.scrollTop = 0
  }, [results.items])

  // Real focus stays in the input, so the browser does not scroll to the option by itself.
  useEffect(() => {
    listRef.current?.querySelector('[aria-selected="true"]')?.scrollIntoView({ block: 'nearest' })
  }, [activeId])

  function focusInputAndRun(action: () => void): void {
    const input = inputRef.current
    if (!input || input.matches(':disabled') || input.readOnly) return
    input.focus()
    action()
  }

  return {
    getRootProps: (props = {}) => ({
      ...props,
      'data-state': open ? 'open' : 'closed',
      onBlur: composeHandlers(props.onBlur, ({ currentTarget, relatedTarget }) => {
        if (!currentTarget.contains(relatedTarget)) model.blur()
      }),
      // A press on an option would blur the input, and close the list before the click landed.
      onMouseDown: composeHandlers(props.onMouseDown, (event) => {
        if (event.target !== inputRef.current) event.preventDefault()
      }),
    }),
    getLabelProps: (props) => ({ ...props, id: labelId, htmlFor: id }),
    getInputProps: (props = {}) => ({
      autoComplete: 'off',
      ...props,
      id,
      ref: mergeInputRef(props.ref),
      role: 'combobox',
      value: model.text,
      'aria-autocomplete': 'list',
      'aria-expanded': open,
      'aria-controls': open ? listId : undefined,
      'aria-activedescendant': activeId,
      onChange: composeHandlers(props.onChange, (event) => model.changeText(event.target.value)),
      onKeyDown: composeHandlers(props.onKeyDown, (event) => handleKey(event, model)),
    }),
    getButtonProps: (props = {}) => ({
      'aria-labelledby': props['aria-label'] ? undefined : labelId,
      ...props,
      type: 'button',
      tabIndex: -1,
      'aria-expanded': open,
      'aria-controls': open ? listId : undefined,
      onClick: composeHandlers(props.onClick, () =>
        focusInputAndRun(open ? model.closeList : model.openList),
      ),
    }),
    getListProps: (props = {}) => ({
      'aria-labelledby': props['aria-label'] ? undefined : labelId,
      ...props,
      id: listId,
      ref: mergeListRef(props.ref),
      role: 'listbox',
      // Browsers make a list that scrolls a tab stop.
      tabIndex: -1,
      hidden: !open,
      'aria-busy': results.status === 'loading',
    }),
    getOptionProps: (item, props = {}) => ({
      ...props,
      id: optionId(item),
      role: 'option',
      'aria-selected': optionId(item) === activeId,
      onClick: composeHandlers(props.onClick, () => focusInputAndRun(() => model.pick(item))),
    }),
    getRetryProps: (props = {}) => ({
      ...props,
      type: 'button',
      // Nothing in the popup is a tab stop. Enter in the input does the same.
      tabIndex: -1,
      onClick: composeHandlers(props.onClick, () => focusInputAndRun(model.openList)),
    }),
  }
}
