import * as v from 'valibot'
import type { LoggedRequest } from 'react-pattern-catalog/mocks'

const Body = v.optional(
  v.object({ title: v.optional(v.string()), done: v.optional(v.boolean()) }),
  {},
)

/** A request's label. Two stores that ask for the same thing get the same label. */
export function describeRequest(
  { method, path, body }: LoggedRequest,
  titleOf: (id: number) => string | undefined,
): string {
  const { pathname, searchParams } = new URL(path, location.origin)
  if (method === 'GET') {
    const q = searchParams.get('q')
    if (searchParams.has('id_lte')) return 'Load the next page'
    return q ? `Search “${q}”` : 'Load the list'
  }

  const { title = '', done } = v.parse(Body, body)
  if (method === 'POST') return `Add “${title}”`
  const known = titleOf(Number(pathname.split('/').at(-1)))
  const task = known === undefined ? 'a deleted task' : `“${known}”`
  if (method === 'DELETE') return `Delete ${task}`
  if (done === undefined) return `Rename to “${title}”`
  return `${done ? 'Check' : 'Uncheck'} ${task}`
}
