'use client'

import { atom, createStore, Provider as JotaiProvider, useAtomValue } from 'jotai'
import { useState, type ReactNode } from 'react'
import type { StoreProviderProps } from '../../board'
import { liveUpdatesAtom } from './live-updates'
import { flushOnUnmountAtom } from './mutations'
import { queriesMountedAtom } from './queries'
import { optionsAtom } from './state'

/** Has no value. Mounting it mounts these three, which runs their `onMount`. */
const boardAtom = atom((get) => {
  get(queriesMountedAtom)
  get(flushOnUnmountAtom)
  get(liveUpdatesAtom)
})

// A store per board. Without one, every board would use Jotai's default store.
export function Provider({ options, children }: StoreProviderProps): ReactNode {
  const [store] = useState(() => {
    const store = createStore()
    store.set(optionsAtom, options)
    return store
  })
  useAtomValue(boardAtom, { store })
  return <JotaiProvider store={store}>{children}</JotaiProvider>
}
