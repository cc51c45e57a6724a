'use client'

import { createContext, use } from 'react'

export type Theme = 'light' | 'dark'

export interface ThemeState {
  theme: Theme
  /** Asks the nearest provider for a theme. It is always the same function. */
  setTheme: (theme: Theme) => void
}

/** For `ThemeContext.Consumer` and `static contextType`. Function components have `useTheme`. */
export const ThemeContext = createContext<ThemeState>({
  theme: 'light',
  // A default that did nothing would hide the missing provider.
  setTheme() {
    throw new Error('setTheme must be used inside <ThemeProvider>.')
  },
})

/** The nearest provider's theme, or the light one if there is none. */
export function useTheme(): ThemeState {
  return use(ThemeContext)
}

ThemeContext.displayName = 'ThemeContext'
