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

  // React keeps optimistic state until *all* actions have ended, so a failed item is hidden here.
  const [failed, setFailed] = useState<{ item: Item }[]>(NONE)
  if (entries.length === 0 && failed.length > 0) setFailed(NONE)

  async function add<Result>(item: Item, save: () => Promise<Result>): Promise<Result> {
    const entry = { item }
    addEntry(entry)
    try {
      return await save()
    } catch (error) {
      // After an `await` this is outside the transition, so it does not wait for the others.
      setFailed((list) => [...list, entry])
      throw error
    }
  }

  const pending = entries
    .filter((entry) => !failed.includes(entry) && !saved.some(({ id }) => id === entry.item.id))
    .map(({ item }) => item)
  return { pending, add }
}
