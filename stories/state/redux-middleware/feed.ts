import { useSyncExternalStore } from 'react'

/** A list that middleware appends to and components subscribe to. It is kept outside the store. */
export interface Feed<T> {
  add: (entry: T) => void
  entries: () => readonly T[]
  subscribe: (listener: () => void) => () => void
}

export function createFeed<T>(): Feed<T> {
  let entries: readonly T[] = []
  const listeners = new Set<() => void>()
  return {
    add(entry) {
      entries = [...entries, entry]
      // Later, because a selector may add to it in the middle of a render.
      for (const listener of listeners) queueMicrotask(listener)
    },
    entries: () => entries,
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
  }
}

export function useFeed<T>(feed: Omit<Feed<T>, 'add'>): readonly T[] {
  return useSyncExternalStore(feed.subscribe, feed.entries)
}
