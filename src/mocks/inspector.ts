import type { Inspect } from '../network/pipeline'

/** Marks a request as belonging to one of these networks, and numbers it. */
export const ID_HEADER = 'x-mock-request-id'

let inspector: Inspect | undefined

export const inspect: Inspect = (call, body) => inspector?.(call, body)

/** Shows `next` the requests of every network. This is how the Network panel reaches them. */
export function setInspector(next: Inspect | undefined): void {
  inspector = next
}
