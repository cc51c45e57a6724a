import type { ReactNode } from 'react'
import { createMemoryRouter, RouterContextProvider, type DataRouter } from 'react-router'
import { libraryContext } from './app/api'
import styles from './app/app.module.css'
import { routes } from './app/routes'
import { MemoryBrowser } from './memory-browser'

export function Library({ apiUrl, path }: { apiUrl: string; path: string }): ReactNode {
  function createRouter(): DataRouter {
    const library = { apiUrl, drafts: new Map<string, string>(), hasArrived }
    const router = createMemoryRouter(routes, {
      initialEntries: [path.startsWith('/') ? path : `/${path}`],
      getContext: () => new RouterContextProvider(new Map([[libraryContext, library]])),
    })

    // A memory router has no address bar to ask. Back and Forward lead to a key that it has seen.
    const visited = new Set<string>()
    router.subscribe(({ location }) => visited.add(location.key))
    function hasArrived(): boolean {
      const { location, navigation } = router.state
      const next = navigation.location ?? location
      return visited.has(next.key) || next.pathname === location.pathname
    }
    return router
  }
  return <MemoryBrowser key={path} createRouter={createRouter} className={styles.app} />
}
