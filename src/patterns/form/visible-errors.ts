import type { BaseIssue } from 'valibot'
import { isField, type Name, type State } from './reducer'

export interface VisibleErrors<V> {
  /** The message to show beside each field, if any. */
  errors: Partial<Record<Name<V>, string>>
  /** The message to show for the whole form, if any. */
  formError: string | undefined
}

/** Errors are derived on each render and never stored, so they cannot go stale. */
export function visibleErrors<V extends object>(
  { values, touched, unseen, attempt, submitAttempted }: State<V>,
  issues: readonly BaseIssue<unknown>[],
): VisibleErrors<V> {
  const errors: VisibleErrors<V>['errors'] = {}
  // A message that belongs to no field goes to the form, or nobody would see it.
  const formMessages = new Set<string>()

  for (const { path, message } of issues) {
    const name = path?.[0].key
    if (!isField(values, name)) {
      if (submitAttempted) formMessages.add(message)
    } else if (submitAttempted || touched.has(name)) errors[name] ??= message
  }

  if (attempt?.status === 'failed') {
    formMessages.add(attempt.message)
    for (const [name, message] of Object.entries(attempt.fields)) {
      if (!isField(values, name)) formMessages.add(message)
      // The server validated the value that was sent, which may no longer be the one in the field.
      else if (Object.is(attempt.values[name], values[name])) errors[name] ??= message
    }
  }

  for (const name of unseen) {
    const message = isField(values, name) && errors[name]
    if (message) formMessages.add(message)
  }

  return { errors, formError: formMessages.size > 0 ? [...formMessages].join(' ') : undefined }
}
