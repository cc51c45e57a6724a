import type { StoreEnhancer } from 'redux'

type Compose = <Ext extends object>(enhancer: StoreEnhancer<Ext>) => StoreEnhancer<Ext>

declare global {
  interface Window {
    __REDUX_DEVTOOLS_EXTENSION_COMPOSE__?: (options: { name: string }) => Compose
  }
}

/**
 * Connects a store to the Redux DevTools extension, if it is installed. The extension sits after
 * the middleware, so a replayed action reaches only the reducer and sends no request.
 */
export function withDevtools<Ext extends object>(
  name: string,
  middleware: StoreEnhancer<Ext>,
): StoreEnhancer<Ext> {
  if (typeof window === 'undefined') return middleware
  return window.__REDUX_DEVTOOLS_EXTENSION_COMPOSE__?.({ name })(middleware) ?? middleware
}
