import type { Change } from './types'

/** Such as `rename “a” to “b”`, for a failure's message. It quotes in full, so no text is lost. */
export function describeChange(change: Change): string {
  const title = `“${change.row.title}”`
  if (change.type !== 'edit') return `${change.type} ${title}`
  if (change.patch.title !== undefined) return `rename ${title} to “${change.patch.title}”`
  return `mark ${title} as ${change.patch.done ? 'done' : 'open'}`
}
