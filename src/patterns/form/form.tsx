'use client'

import { useEffect, useId, useReducer, useRef, type ComponentProps, type ReactNode } from 'react'
import { safeParse, type GenericSchema } from 'valibot'
import { errorMessage } from '../../lib/error-message'
import { useMergedRefs } from '../merge-refs'
import { propGetters, type PropGetters } from './prop-getters'
import { initialState, reducer, type Name, type State } from './reducer'
import { SubmitError } from './submit-error'
import { visibleErrors, type VisibleErrors } from './visible-errors'

export interface FormState<V> extends VisibleErrors<V>, PropGetters<V> {
  values: V
  /** `submitted` lasts until a value changes. */
  status: 'editing' | 'submitting' | 'submitted'
  setValue: <K extends Name<V>>(name: K, value: V[K]) => void
  reset: () => void
}

type NativeProps = Omit<ComponentProps<'form'>, 'action' | 'children' | 'onReset' | 'onSubmit'>

export interface FormProps<V, Output> extends NativeProps {
  /** What each field starts with and is reset to. It gives the fields their names and types. */
  defaultValues: V
  /** A Valibot schema for the values. Its messages are the fields' errors. */
  schema: GenericSchema<NoInfer<V>, Output>
  /** Gets the schema's output. What it throws is the form's error; a `SubmitError` adds fields. */
  onSubmit: (output: Output) => unknown
  /** Renders the current state, with a prop getter for each element. */
  children: (state: FormState<V>) => ReactNode
}

function statusOf<V>({ attempt, values }: State<V>): FormState<V>['status'] {
  if (attempt?.status === 'submitting') return 'submitting'
  return attempt?.status === 'submitted' && attempt.values === values ? 'submitted' : 'editing'
}

/** A `<form>` that holds values, errors and one submission at a time. Its fields are yours. */
export function Form<V extends object, Output>({
  defaultValues,
  schema,
  onSubmit,
  children,
  ref,
  ...props
}: FormProps<V, Output>): ReactNode {
  const id = useId()
  const formRef = useRef<HTMLFormElement>(null)
  const mergedRef = useMergedRefs(formRef, ref)
  const [state, dispatch] = useReducer(reducer<V>, defaultValues, initialState)
  const { values, focusRequests } = state
  const status = statusOf(state)
  const parsed = safeParse(schema, values)
  const { errors, formError } = visibleErrors(state, parsed.issues ?? [])

  // After the render, so that the field already has its error when a screen reader gets there.
  useEffect(() => {
    if (focusRequests === 0) return
    formRef.current?.querySelector<HTMLElement>('[aria-invalid="true"]:not(:disabled)')?.focus()
  }, [focusRequests])

  // State would be too late for a second submit that comes before the next render.
  const sending = useRef(false)

  async function submit(): Promise<void> {
    if (sending.current || status !== 'editing') return
    if (!parsed.success) {
      dispatch({ type: 'attempt', attempt: { status: 'invalid', values }, moveFocus: true })
      return
    }
    const focused = document.activeElement
    sending.current = true
    dispatch({ type: 'attempt', attempt: { status: 'submitting', values } })
    try {
      await onSubmit(parsed.output)
      dispatch({ type: 'attempt', attempt: { status: 'submitted', values } })
    } catch (error) {
      const fields = error instanceof SubmitError ? error.fields : {}
      const message = errorMessage(error) || 'The form could not be sent.'
      dispatch({
        type: 'attempt',
        attempt: { status: 'failed', values, message, fields },
        moveFocus: document.activeElement === focused,
      })
    } finally {
      sending.current = false
    }
  }

  const reset = (): void => dispatch({ type: 'reset', values: defaultValues })

  return (
    <form
      noValidate
      {...props}
      ref={mergedRef}
      onSubmit={(event) => {
        // React also bubbles the events of a form in a portal, such as a dialog's, up to this one.
        if (event.target !== event.currentTarget) return
        event.preventDefault()
        void submit()
      }}
      onReset={(event) => {
        if (event.target !== event.currentTarget) return
        event.preventDefault()
        reset()
      }}
    >
      {children({
        values,
        status,
        errors,
        formError,
        setValue: (name, value) => dispatch({ type: 'change', name, value }),
        reset,
        ...propGetters({ id, values, errors, submitting: status === 'submitting', dispatch }),
      })}
    </form>
  )
}
