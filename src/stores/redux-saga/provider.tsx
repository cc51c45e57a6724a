'use client'

import { useEffect, useState, type ReactNode } from 'react'
import { Provider as ReduxProvider } from 'react-redux'
import type { StoreProviderProps } from '../../board'
import { createBoardStore } from './state'

export function Provider({ options, children }: StoreProviderProps): ReactNode {
  const [store] = useState(() => createBoardStore(options))
  // #region clean-up
  useEffect(() => {
    store.dispatch({ type: 'board/mounted' })
    return () => void store.dispatch({ type: 'board/unmounted' })
  }, [store])
  // #endregion
  return <ReduxProvider store={store}>{children}</ReduxProvider>
}
