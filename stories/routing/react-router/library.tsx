import type { ReactNode } from 'react'
import { createMemoryRouter, RouterContextProvider, type DataRouter } from 'react-router'
import { libraryContext } from './app/api'
import styles from './app/app.module.css'
import { routes } from './app/routes'
import { MemoryBrowser } from './memory-browser'

export function Library({ apiUrl, path }: { apiUrl: string; path: string }): ReactNode {
  function createRouter(): DataRouter {
    const library = { apiUrl, drafts: new Map<string, string>() }
    return createMemoryRouter(routes, {
      initialEntries: [path.startsWith('/') ? path : `/${path}`],
      getContext: () => new RouterContextProvider(new Map([[libraryContext, library]])),
    })
  }
  return <MemoryBrowser key={path} createRouter={createRouter} className={styles.app} />
}
