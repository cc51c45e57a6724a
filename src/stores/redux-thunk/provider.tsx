'use client'

import { useEffect, useState, type ReactNode } from 'react'
import { Provider as ReduxProvider } from 'react-redux'
import type { StoreProviderProps } from '../../board'
import { connectSocket } from './live-updates'
import { endUndoWindow } from './mutations'
import { refresh } from './queries'
import { createBoardStore, type Thunk } from './state'

const mount = (): Thunk => (dispatch, _getState, extra) => {
  extra.mounted = true
  dispatch(refresh())
  dispatch(connectSocket())
}

const unmount = (): Thunk => (dispatch, getState, extra) => {
  extra.mounted = false
  extra.cancelListRequest?.()
  extra.disconnect?.()
  for (const change of getState().pending) dispatch(endUndoWindow(change))
}

export function Provider({ options, children }: StoreProviderProps): ReactNode {
  const [store] = useState(() => createBoardStore(options))
  // #region clean-up
  useEffect(() => {
    store.dispatch(mount())
    return () => store.dispatch(unmount())
  }, [store])
  // #endregion
  return <ReduxProvider store={store}>{children}</ReduxProvider>
}
