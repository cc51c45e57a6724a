import type { Fault, Network, Stage, HeldRequest } from 'react-pattern-catalog/mocks'
import type { Lane } from './columns/column'

/** The same request, at the same stage, on each board that has sent it. */
export interface Parcel {
  key: string
  label: string
  stage: Stage
  /** The names of the stores that wait for it. */
  stores: string[]
  decide: (fault?: Fault) => void
}

/** The networks of all the lanes, as one that the visitor can take over. */
export interface Wire {
  isHeld: () => boolean
  setHeld: (held: boolean) => void
  parcels: () => Parcel[]
}

interface Item {
  store: string
  label: string
  sentAt: number
  waiting: HeldRequest
}

function bundle(items: Item[]): Parcel[] {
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

export function createWire(lanes: Lane[], onChange: () => void): Wire {
  const holds = new Map<Lane, ReturnType<Network['takeOver']>>()

  function itemsOf(lane: Lane): Item[] {
    return (holds.get(lane)?.waiting() ?? []).flatMap((waiting) => {
      const request = lane.requests().find(({ id }) => id === waiting.request.id)
      // Nobody waits for a request that its board has aborted.
      if (request?.outcome !== 'pending') return []
      return { store: lane.name, label: request.label, sentAt: request.sentAt, waiting }
    })
  }

  return {
    isHeld: () => holds.size > 0,
    setHeld(held) {
      if (held === holds.size > 0) return
      for (const hold of holds.values()) hold.end()
      holds.clear()
      if (held) for (const lane of lanes) holds.set(lane, lane.network.takeOver(onChange))
      onChange()
    },
    parcels: () => bundle(lanes.flatMap(itemsOf)),
  }
}
