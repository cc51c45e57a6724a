import { fireEvent, getByRole } from '@testing-library/dom'
import type { SetupWorker } from 'msw/browser'
import type { ComponentType } from 'react'
import { flushSync } from 'react-dom'
import { createRoot, type Root } from 'react-dom/client'
import { exploreNetwork, type ExploreResult } from 'react-pattern-catalog/network'
import { searchHandler } from './handlers'

export function exploreSearch(
  Search: ComponentType<{ url: string }>,
  msw: SetupWorker,
  signal: AbortSignal,
): Promise<ExploreResult> {
  let root: Root | undefined

  return exploreNetwork({
    routes: () => ({ search: searchHandler('/api/search') }),
    install: (handlers) => msw.use(...handlers),
    cleanup: () => root?.unmount(),
    signal,
    async test(network) {
      const page = document.createElement('div')
      root = createRoot(page)
      flushSync(() => root?.render(<Search url="/api/search" />))
      fireEvent.change(getByRole(page, 'searchbox'), { target: { value: 'b' } })
      fireEvent.change(getByRole(page, 'searchbox'), { target: { value: 'br' } })

      await network.deliverAll()

      const shown = getByRole(page, 'status').textContent
      if (shown !== 'Brighton, Bristol') throw new Error(`The results for “br” were: ${shown}`)
    },
  })
}
