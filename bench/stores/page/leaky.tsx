import { useEffect, type ReactNode } from 'react'
import type { StoreProviderProps, TaskStore } from 'react-pattern-catalog/board'
import { baselineStore } from './baseline'

function Provider(props: StoreProviderProps): ReactNode {
  useEffect(() => {
    const onMessage = (): unknown => props
    setInterval(onMessage, 60_000)
    addEventListener('online', onMessage)
    props.options.api.listen?.('ada', onMessage)
  }, [props])
  return <baselineStore.Provider {...props} />
}

/** Cleans nothing up. The leak check must catch it on every count, or the run stops. */
export const leakyStore: TaskStore = { ...baselineStore, id: 'leaky', Provider }
