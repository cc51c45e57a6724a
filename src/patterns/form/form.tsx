'use client'

import { useId, useRef, type ComponentProps, type ReactNode } from 'react'
import { safeParse, type GenericSchema } from 'valibot'
import { activeElementOf } from '../../lib/dom'
import { errorMessage } from '../../lib/error-message'
import { replayEarlyInput } from '../../lib/replay-early-input'
import { MountPanelsContext } from '../../lib/reveal'
import { useMergedRefs } from '../merge-refs'
import { propGetters, type PropGetters } from './prop-getters'
import { isField, type Name, type State } from './reducer'
import { SubmitError } from './submit-error'
import { useFormState } from './use-form-state'
import { useReset } from './use-reset'
import { useShowErrors } from './use-show-errors'
import { visibleErrors, type VisibleErrors } from './visible-errors'

export interface FormState<V> extends VisibleErrors<V>, PropGetters<V> {
  values: V
  /** `submitted` lasts until a value changes. */
  status: 'editing' | 'submitting' | 'submitted'
  setValue: <K extends Name<V>>(name: K, value: V[K]) => void
  reset: () => void
}

type NativeProps = Omit<ComponentProps<'form'>, 'action' | 'children' | 'onSubmit'>

export interface FormProps<V, Output> extends NativeProps {
  /** What each field starts with and is reset to. It gives the fields their names and types. */
  defaultValues: V
  /** A Valibot schema for the values. Its messages are the fields' errors. */
  schema: GenericSchema<NoInfer<V>, Output>
  /** Gets the schema's output. What it throws is the form's error; a `SubmitError` adds fields. */
  onSubmit: (output: Output) => unknown
  /** Replaces the form's own text: `submitFailed` shows for an error that has no message. */
  labels?: { submitFailed?: string }
  /** Renders the current state, with a prop getter for each element. */
  children: (state: FormState<V>) => ReactNode
}

function statusOf<V>({ attempt, values }: State<V>): FormState<V>['status'] {
  if (attempt?.status === 'submitting') return 'submitting'
  return attempt?.status === 'submitted' && attempt.values === values ? 'submitted' : 'editing'
}

/** The focused element, inside the form's shadow root or outside it. */
const focusAround = (form: HTMLFormElement): Element | null =>
  activeElementOf(form) ?? form.ownerDocument.activeElement

/** A `<form>` that holds values, errors and one submission at a time. Its fields are yours. */
export function Form<V extends object, Output>({
  defaultValues,
  schema,
  onSubmit,
  labels,
  // Before hydration, a submit would put the fields in the URL. With this method it does nothing.
  method = 'dialog',
  children,
  ref,
  ...props
}: FormProps<V, Output>): ReactNode {
  const id = useId()
  const formRef = useRef<HTMLFormElement>(null)
  const mergedRef = useMergedRefs(useMergedRefs<HTMLFormElement>(replayEarlyInput, formRef), ref)
  const [state, dispatch, getState] = useFormState(defaultValues)
  const { values, focusRequests } = state
  const status = statusOf(state)
  const { errors, formError } = visibleErrors(state, safeParse(schema, values).issues ?? [])

  const reset = useReset(formRef, defaultValues, dispatch)
  const mountPanels = useShowErrors({
    formRef,
    focusRequests,
    errors,
    onUnseen: (names) => dispatch({ type: 'unseen', names }),
  })

  async function submit(form: HTMLFormElement): Promise<void> {
    // The rendered state would be too late for a second submit, or a value that was just set.
    if (statusOf(getState()) !== 'editing') return
    const { values } = getState()
    const parsed = safeParse(schema, values)
    if (!parsed.success) {
      dispatch({ type: 'attempt', attempt: { status: 'invalid', values }, moveFocus: true })
      return
    }
    const focused = focusAround(form)
    dispatch({ type: 'attempt', attempt: { status: 'submitting', values } })
    try {
      await onSubmit(parsed.output)
      dispatch({ type: 'attempt', attempt: { status: 'submitted', values } })
    } catch (error) {
      const fields = error instanceof SubmitError ? error.fields : {}
      const message = errorMessage(error) || (labels?.submitFailed ?? 'The form could not be sent.')
      dispatch({
        type: 'attempt',
        attempt: { status: 'failed', values, message, fields },
        moveFocus: focusAround(form) === focused,
      })
    }
  }

  return (
    <form
      noValidate
      method={method}
      {...props}
      ref={mergedRef}
      onSubmit={(event) => {
        // React also bubbles the events of a form in a portal, such as a dialog's, up to this one.
        if (event.target !== event.currentTarget) return
        event.preventDefault()
        // A submit button that is named after a field gives that field its value.
        const { submitter } = event.nativeEvent
        const name = submitter?.getAttribute('name')
        if (isField(values, name))
          dispatch({ type: 'change', name, value: submitter?.getAttribute('value') ?? '' })
        void submit(event.currentTarget)
      }}
    >
      <MountPanelsContext value={mountPanels}>
        {children({
          values,
          status,
          errors,
          formError,
          setValue: (name, value) => dispatch({ type: 'change', name, value }),
          reset,
          ...propGetters({ id, values, errors, submitting: status === 'submitting', dispatch }),
        })}
      </MountPanelsContext>
    </form>
  )
}
