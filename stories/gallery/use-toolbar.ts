import { useSyncExternalStore } from 'react'
import { GLOBALS_UPDATED } from 'storybook/internal/core-events'
import { addons } from 'storybook/preview-api'

type Update = [{ userGlobals: Record<string, unknown> }] | undefined

function subscribe(onChange: () => void): () => void {
  addons.getChannel().on(GLOBALS_UPDATED, onChange)
  return () => addons.getChannel().off(GLOBALS_UPDATED, onChange)
}

/** A setting of the toolbar, for what is on the page but not in a story. */
export function useToolbar(name: 'theme' | 'direction'): string {
  return useSyncExternalStore(subscribe, () =>
    String((addons.getChannel().last(GLOBALS_UPDATED) as Update)?.[0].userGlobals[name]),
  )
}
