/** Something that the visitor did, and what React called in each column as a result. */
interface Step {
  id: number
  action: string
  calls: { column: string; text: string }[]
}

export interface EventLog {
  begin: (action: string) => void
  add: (column: string, text: string) => void
  subscribe: (listener: () => void) => () => void
  steps: () => Step[]
}

const MOST_STEPS = 6

/** Outside React, because state would cause the very renders that it records. */
export function createEventLog(firstAction: string): EventLog {
  let earlier: Step[] = []
  let current: Step = { id: 0, action: firstAction, calls: [] }
  let steps = [current]
  const listeners = new Set<() => void>()

  function publish(step: Step): void {
    current = step
    steps = [...earlier, step]
    for (const listener of listeners) listener()
  }

  return {
    begin(action) {
      earlier = steps.slice(1 - MOST_STEPS)
      publish({ id: current.id + 1, action, calls: [] })
    },
    add: (column, text) => publish({ ...current, calls: [...current.calls, { column, text }] }),
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    steps: () => steps,
  }
}
