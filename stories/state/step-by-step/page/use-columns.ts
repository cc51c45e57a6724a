import { useSyncExternalStore } from 'react'
import { GLOBALS_UPDATED, UPDATE_GLOBALS } from 'storybook/internal/core-events'
import { addons } from 'storybook/preview-api'
import { parseColumns } from '../approaches'

type Update = [{ userGlobals: Record<string, unknown> }] | undefined

function subscribe(onChange: () => void): () => void {
  // The channel records an event as its last only after it has called the listeners.
  const listener = (): void => queueMicrotask(onChange)
  addons.getChannel().on(GLOBALS_UPDATED, listener)
  return () => addons.getChannel().off(GLOBALS_UPDATED, listener)
}

const read = (): unknown =>
  (addons.getChannel().last(GLOBALS_UPDATED) as Update)?.[0].userGlobals.columns

function save(columns: string[]): void {
  addons.getChannel().emit(UPDATE_GLOBALS, { globals: { columns: columns.join(' ') } })
}

/** The three chosen approaches. As a Storybook global, they are in the URL and hold on every step. */
export function useColumns(): [string[], typeof save] {
  return [parseColumns(useSyncExternalStore(subscribe, read)), save]
}
