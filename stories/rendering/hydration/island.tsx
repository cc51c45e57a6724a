import { useEffect, useEffectEvent, useRef, type ReactNode } from 'react'
import { hydrateRoot, type HydrationOptions, type Root } from 'react-dom/client'
import styles from './hydration.module.css'

interface IslandProps extends HydrationOptions {
  html: string
  /** What `html` is hydrated with. Until it is given, the HTML is only shown. */
  app: ReactNode | undefined
}

/** A server's HTML, in a React root of its own. */
export function Island({ html, app, ...options }: IslandProps): ReactNode {
  const host = useRef<HTMLDivElement>(null)
  const hydrate = useEffectEvent((container: Element) => hydrateRoot(container, app, options))
  const hydrating = app !== undefined

  useEffect(() => {
    const container = document.createElement('div')
    container.innerHTML = html
    host.current?.replaceChildren(container)
    if (!hydrating) return
    // Both wait for the outer root's commit to end. By then StrictMode's extra container is gone.
    let root: Root | undefined
    queueMicrotask(() => (root = container.isConnected ? hydrate(container) : undefined))
    return () => queueMicrotask(() => root?.unmount())
  }, [html, hydrating])

  return <div ref={host} className={styles.host} />
}
