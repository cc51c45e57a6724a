'use client'

import { useOptimistic, useState } from 'react'

export interface OptimisticList<Item> {
  /** The items that are still being saved, oldest first. Show them after the saved ones. */
  pending: Item[]
  /** Shows `item` until `save` fails, or its id is among the saved. Call it in an action, before any `await`. */
  add: <Result>(item: Item, save: () => Promise<Result>) => Promise<Result>
}

const NONE: never[] = []

/** `useOptimistic` for additions to a list, where each one is confirmed or rolled back separately. */
export function useOptimisticList<Item extends { id: string | number }>(
  saved: readonly Item[],
): OptimisticList<Item> {
  const [entries, addEntry] = useOptimistic<{ item: Item }[], { item: Item }>(
    NONE,
    (list, entry) => [...list, entry],
  )

  // React keeps optimistic state until *all* actions have ended, so an item that has failed or been
  // saved is hidden here. It stays hidden if it is then deleted from the saved ones.
  const [ended, setEnded] = useState<{ item: Item }[]>(NONE)
  const open = entries.filter((entry) => !ended.includes(entry))
  // As strings, like React's keys: a form gives '7' where the server gives 7.
  const savedIds = new Set(saved.map(({ id }) => String(id)))
  const confirmed = open.filter(({ item }) => savedIds.has(String(item.id)))
  if (confirmed.length > 0) setEnded([...ended, ...confirmed])
  if (entries.length === 0 && ended.length > 0) setEnded(NONE)

  async function add<Result>(item: Item, save: () => Promise<Result>): Promise<Result> {
    const entry = { item }
    addEntry(entry)
    try {
      return await save()
    } catch (error) {
      // After an `await` this is outside the transition, so it does not wait for the others.
      setEnded((list) => [...list, entry])
      throw error
    }
  }

  return { pending: open.map(({ item }) => item), add }
}
