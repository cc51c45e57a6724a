import type { BaseIssue } from 'valibot'
import type { Name, State } from './reducer'

export interface VisibleErrors<V> {
  /** The message to show beside each field, if any. */
  errors: Partial<Record<Name<V>, string>>
  /** The message to show for the whole form, if any. */
  formError: string | undefined
}

/** Errors are worked out on each render and never stored, so none outlives its cause. */
export function visibleErrors<V extends object>(
  { values, visited, attempt, tried }: State<V>,
  issues: readonly BaseIssue<unknown>[],
): VisibleErrors<V> {
  const isField = (key: unknown): key is Name<V> =>
    typeof key === 'string' && Object.hasOwn(values, key)
  const errors: VisibleErrors<V>['errors'] = {}
  // A message that belongs to no field goes to the form, or nobody would see it.
  const general = new Set<string>()

  for (const { path, message } of issues) {
    const name = path?.[0].key
    if (!isField(name)) {
      if (tried) general.add(message)
    } else if (tried || visited.has(name)) errors[name] ??= message
  }

  if (attempt?.status === 'failed') {
    general.add(attempt.message)
    for (const [name, message] of Object.entries(attempt.fields)) {
      if (!isField(name)) general.add(message)
      // The server judged the value that was sent, which may no longer be the one in the field.
      else if (Object.is(attempt.values[name], values[name])) errors[name] ??= message
    }
  }

  return { errors, formError: general.size > 0 ? [...general].join(' ') : undefined }
}
