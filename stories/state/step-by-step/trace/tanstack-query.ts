import type * as Query from '@tanstack/react-query'
import type { Wrap } from './observer'

export const wrapTanstackQuery: Wrap<Pick<typeof Query, 'QueryClient'>> = (
  real,
  { log, onClose },
) => ({
  QueryClient: class extends real.QueryClient {
    constructor(config?: Query.QueryClientConfig) {
      super(config)
      log('store', 'created')
      this.getQueryCache().subscribe((event) => {
        if (event.type.startsWith('observer')) return
        const what = event.type === 'updated' ? event.action.type : event.type
        log('cache', `${event.query.queryHash} ${what}`)
      })
      this.getMutationCache().subscribe((event) => {
        if (event.type === 'updated') log('cache', `mutation ${event.action.type}`)
      })
      onClose(() => this.clear())
    }
  },
})
