import type { AriaAttributes, ChangeEventHandler, ComponentProps, FocusEventHandler } from 'react'
import { composeHandlers } from '../../lib/compose-handlers'
import type { Action, Name } from './reducer'

/** The names of the fields that can hold any `Value`. */
type NameOf<V, Value> = { [K in keyof V]: Value extends V[K] ? K : never }[keyof V] & Name<V>

type TextControl = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement

/** The props that both you and the form may want to set. */
interface SharedProps<E> {
  'aria-describedby'?: string
  onChange?: ChangeEventHandler<E>
  onBlur?: FocusEventHandler<E>
}

type ControlProps<E> = SharedProps<E> & AriaAttributes & { id: string; name: string }

export interface PropGetters<V> {
  /** For an input, a select or a textarea. */
  getFieldProps: <E extends TextControl = TextControl>(
    name: NameOf<V, string>,
    props?: SharedProps<E>,
  ) => ControlProps<E> & { value: string }
  getCheckboxProps: (
    name: NameOf<V, boolean>,
    props?: SharedProps<HTMLInputElement>,
  ) => ControlProps<HTMLInputElement> & { type: 'checkbox'; checked: boolean }
  getLabelProps: (name: Name<V>) => { htmlFor: string }
  /** For the element that holds a field's error. Keep it mounted, so that errors are announced. */
  getErrorProps: (name: Name<V>) => { id: string; 'aria-live': 'polite' }
  getSubmitProps: () => Pick<ComponentProps<'button'>, 'type' | 'aria-disabled'>
}

interface Options<V> {
  id: string
  values: V
  errors: Partial<Record<Name<V>, string>>
  submitting: boolean
  dispatch: (action: Action<V>) => void
}

export function propGetters<V>(options: Options<V>): PropGetters<V> {
  const { id, values, errors, submitting, dispatch } = options
  const fieldId = (name: string): string => `${id}-field-${encodeURIComponent(name)}`
  const errorId = (name: string): string => `${id}-error-${encodeURIComponent(name)}`

  function controlProps<E extends TextControl>(
    name: Name<V>,
    props: SharedProps<E>,
    read: (control: E) => unknown,
  ): ControlProps<E> {
    const invalid = errors[name] !== undefined
    const describedBy = [invalid && errorId(name), props['aria-describedby']].filter(Boolean)
    return {
      ...props,
      id: fieldId(name),
      name,
      'aria-invalid': invalid,
      'aria-describedby': describedBy.join(' ') || undefined,
      onChange: composeHandlers(props.onChange, ({ currentTarget }) =>
        dispatch({ type: 'change', name, value: read(currentTarget) }),
      ),
      onBlur: composeHandlers(props.onBlur, () => dispatch({ type: 'blur', name })),
    }
  }

  return {
    getFieldProps: (name, props = {}) => ({
      ...controlProps(name, props, (control) => control.value),
      value: String(values[name] ?? ''),
    }),
    getCheckboxProps: (name, props = {}) => ({
      ...controlProps(name, props, (control) => control.checked),
      type: 'checkbox',
      checked: Boolean(values[name]),
    }),
    getLabelProps: (name) => ({ htmlFor: fieldId(name) }),
    getErrorProps: (name) => ({ id: errorId(name), 'aria-live': 'polite' }),
    // Not `disabled`, which would drop the focus from the button that was just pressed.
    getSubmitProps: () => ({ type: 'submit', 'aria-disabled': submitting }),
  }
}
