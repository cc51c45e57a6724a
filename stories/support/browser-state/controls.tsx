import type { Decorator } from '@storybook/react-vite'
import { useLayoutEffect, useSyncExternalStore, type ReactNode } from 'react'
import { Chip, Chips } from '../demo/chips'
import { mockBrowserState, type BrowserState } from './mock-browser-state'

const LABELS = { offline: 'Offline', hidden: 'Tab hidden' }

/** Switches that put the browser in a state which would be awkward to reach for real. */
export function BrowserStateControls({ states }: { states: (keyof BrowserState)[] }): ReactNode {
  const current = useSyncExternalStore(mockBrowserState.subscribe, mockBrowserState.get)
  return (
    <Chips legend="Simulate">
      {states.map((state) => (
        <Chip
          key={state}
          type="checkbox"
          checked={current[state]}
          onChange={(event) => mockBrowserState.set({ [state]: event.target.checked })}
        >
          {LABELS[state]}
        </Chip>
      ))}
    </Chips>
  )
}

function Scope({ offline }: { offline: boolean }): ReactNode {
  useLayoutEffect(() => {
    if (offline) mockBrowserState.set({ offline })
    return () => mockBrowserState.set({ offline: false, hidden: false })
  }, [offline])
  return null
}

/** Makes the toolbar's "Offline" reach `navigator.onLine`, and restores the real state when the story ends. */
export const withMockBrowserState: Decorator = (Story, { globals, playFunction, viewMode }) => (
  <>
    <Scope offline={globals.network === 'offline' && (!playFunction || viewMode === 'docs')} />
    <Story />
  </>
)
