import {
  useEffect,
  useLayoutEffect,
  useRef,
  type ChangeEvent,
  type MouseEvent,
  type RefObject,
} from 'react'
import { composeHandlers } from '../../lib/compose-handlers'
import {
  activeElementOf,
  findById,
  isElement,
  isFromField,
  isFromPortal,
  isShownIn,
} from '../../lib/dom'
import { replayEarlyInput } from '../../lib/replay-early-input'
import { useMergedRefs } from '../merge-refs'
import { handleKey } from './handle-key'
import type { PropGetters } from './types'
import { useDismiss } from './use-dismiss'
import type { Model } from './use-model'
import { useRefMerger } from './use-ref-merger'

/** A press in the popup would blur the input, and close the list before the click landed. */
function keepFocus(event: MouseEvent, open: boolean): void {
  const inOption = isElement(event.target) && event.target.closest('[role="option"]')
  // A portal is the popup only while the list is open. Otherwise it is, say, a dialog.
  if (!inOption && (isFromField(event) || (isFromPortal(event) && !open))) return
  event.preventDefault()
}

/** Autofill sends a plain `Event` in place of an `InputEvent`, and gives no focus. */
function isAutofill({ nativeEvent, target }: ChangeEvent): boolean {
  const isPlain = nativeEvent.type === 'input' && !('inputType' in nativeEvent)
  return isPlain && activeElementOf(target) !== target
}

export function usePropGetters<T>(
  model: Model<T>,
  inputRef: RefObject<HTMLInputElement | null>,
  id: string,
  getKey: (item: T) => string | number,
): PropGetters<T> {
  const listRef = useRef<HTMLUListElement>(null)
  const mergeInputRef = useRefMerger(useMergedRefs<HTMLInputElement>(replayEarlyInput, inputRef))
  const mergeListRef = useRefMerger(listRef)

  const { open, results, active } = model
  const labelId = `${id}-label`
  const listId = `${id}-list`
  const optionId = (item: T): string => `${id}-option-${encodeURIComponent(getKey(item))}`
  const activeId = active === undefined ? undefined : optionId(active)

  useDismiss(inputRef, listRef, open, model.closeList)

  // Only the DOM knows which options are hidden. One that is missing may be in a virtual list.
  useLayoutEffect(() => {
    const list = listRef.current
    if (!list || active === undefined) return
    const isHidden = (item: T): boolean => {
      const option = findById(list, optionId(item))
      return option !== null && !isShownIn(list, option)
    }
    if (isHidden(active)) model.skipHidden(isHidden)
  })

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
      'data-combobox': '',
      'data-state': open ? 'open' : 'closed',
      onBlur: composeHandlers(props.onBlur, ({ currentTarget, relatedTarget }) => {
        if (!currentTarget.contains(relatedTarget)) model.blur()
      }),
      onMouseDown: composeHandlers(props.onMouseDown, (event) => keepFocus(event, open)),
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
      onChange: composeHandlers(props.onChange, (event) =>
        model.changeText(event.target.value, !isAutofill(event)),
      ),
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
      // Any `display` in a style sheet would beat `hidden`.
      style: open ? props.style : { ...props.style, display: 'none' },
      'data-state': open ? 'open' : 'closed',
      'aria-busy': results.status === 'loading',
    }),
    getOptionProps: (item, props = {}) => ({
      ...props,
      id: optionId(item),
      role: 'option',
      'aria-selected': optionId(item) === activeId,
      onClick: composeHandlers(props.onClick, ({ currentTarget }) => {
        if (currentTarget.getAttribute('aria-disabled') === 'true') return
        focusInputAndRun(() => model.pick(item))
      }),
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
