import type { Fault, Network, Stage, HeldRequest } from 'react-pattern-catalog/mocks'
import type { Column } from './columns/column'

/** The same request, at the same stage, on each board that has sent it. */
export interface RequestGroup {
  key: string
  label: string
  stage: Stage
  /** The names of the stores that wait for it. */
  stores: string[]
  decide: (fault?: Fault) => void
}

/** The networks of all the columns, which the visitor controls as one. */
export interface HeldRequests {
  isHeld: () => boolean
  setHeld: (held: boolean) => void
  groups: () => RequestGroup[]
}

interface Item {
  store: string
  label: string
  sentAt: number
  waiting: HeldRequest
}

function groupRequests(items: Item[]): RequestGroup[] {
  const groups: [Item, ...Item[]][] = []
  for (const item of items.toSorted((a, b) => a.sentAt - b.sentAt)) {
    const group = groups.find(
      (each) =>
        each[0].label === item.label &&
        each[0].waiting.stage === item.waiting.stage &&
        !each.some(({ store }) => store === item.store),
    )
    if (group) group.push(item)
    else groups.push([item])
  }
  return groups.map((group) => {
    const [{ store, label, waiting }] = group
    return {
      key: `${store} ${waiting.request.id}`,
      label,
      stage: waiting.stage,
      stores: items.filter((item) => group.includes(item)).map((item) => item.store),
      decide: (fault) => group.forEach((item) => item.waiting.decide(fault)),
    }
  })
}

export function createHeldRequests(columns: Column[], onChange: () => void): HeldRequests {
  const holds = new Map<Column, ReturnType<Network['takeOver']>>()

  function itemsOf(column: Column): Item[] {
    return (holds.get(column)?.waiting() ?? []).flatMap((waiting) => {
      const request = column.requests().find(({ id }) => id === waiting.request.id)
      // Nobody waits for a request that its board has aborted.
      if (request?.outcome !== 'pending') return []
      return { store: column.name, label: request.label, sentAt: request.sentAt, waiting }
    })
  }

  return {
    isHeld: () => holds.size > 0,
    setHeld(held) {
      if (held === holds.size > 0) return
      for (const hold of holds.values()) hold.end()
      holds.clear()
      if (held) for (const column of columns) holds.set(column, column.network.takeOver(onChange))
      onChange()
    },
    groups: () => groupRequests(columns.flatMap(itemsOf)),
  }
}
