import { useSyncExternalStore } from 'react'
import { GLOBALS_UPDATED } from 'storybook/internal/core-events'
import { addons } from 'storybook/preview-api'

type Update = [{ userGlobals: Record<string, string> }] | undefined

const DEFAULTS = { theme: 'light', direction: 'ltr' }

function subscribe(onChange: () => void): () => void {
  // The channel records an event as its last only after it has called the listeners.
  const listener = (): void => queueMicrotask(onChange)
  addons.getChannel().on(GLOBALS_UPDATED, listener)
  return () => addons.getChannel().off(GLOBALS_UPDATED, listener)
}

/** A setting of the toolbar, for what is on the page but not in a story. */
export function useToolbar(name: 'theme' | 'direction'): string {
  return useSyncExternalStore(
    subscribe,
    () =>
      (addons.getChannel().last(GLOBALS_UPDATED) as Update)?.[0].userGlobals[name] ??
      DEFAULTS[name],
  )
}
