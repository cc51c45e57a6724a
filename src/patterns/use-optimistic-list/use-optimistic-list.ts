'use client'

import { useOptimistic, useState } from 'react'

export interface OptimisticList<Item> {
  /** The items on their way, oldest first. Show them after the saved ones. */
  pending: Item[]
  /** Shows `item` until `save` fails, or its id is among the saved. Call it in an action, before any `await`. */
  add: <Result>(item: Item, save: () => Promise<Result>) => Promise<Result>
}

const NONE: never[] = []

/** `useOptimistic` for additions to a list, where each one ends by itself. */
export function useOptimisticList<Item extends { id: string | number }>(
  saved: readonly Item[],
): OptimisticList<Item> {
  const [sent, send] = useOptimistic<{ item: Item }[], { item: Item }>(NONE, (list, entry) => [
    ...list,
    entry,
  ])

  // React undoes optimistic state when *all* actions have ended. One that fails should go at once.
  const [failed, setFailed] = useState<{ item: Item }[]>(NONE)
  if (sent.length === 0 && failed.length > 0) setFailed(NONE)

  async function add<Result>(item: Item, save: () => Promise<Result>): Promise<Result> {
    const entry = { item }
    send(entry)
    try {
      return await save()
    } catch (error) {
      // After an `await` this is outside the transition, so it does not wait for the others.
      setFailed((list) => [...list, entry])
      throw error
    }
  }

  const pending = sent
    .filter((entry) => !failed.includes(entry) && !saved.some(({ id }) => id === entry.item.id))
    .map(({ item }) => item)
  return { pending, add }
}
