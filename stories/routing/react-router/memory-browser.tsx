import { useEffect, useEffectEvent, useState, useSyncExternalStore, type ReactNode } from 'react'
import { createPath, NavigationType, RouterProvider, type DataRouter } from 'react-router'
import { Button } from '#src/ui/button'
import { Icon } from '#src/ui/icon'
import { Input } from '#src/ui/input'
import styles from './memory-browser.module.css'

interface MemoryHistory {
  router: DataRouter
  /** A memory router keeps its history to itself, so this is a copy, by location key. */
  keys: string[]
  index: number
}

function applyNavigation(
  history: MemoryHistory,
  { location, historyAction }: DataRouter['state'],
): MemoryHistory {
  const { keys, index } = history
  if (location.key === keys[index]) return history
  if (historyAction === NavigationType.Pop) return { ...history, index: keys.indexOf(location.key) }
  if (historyAction === NavigationType.Replace)
    return { ...history, keys: keys.with(index, location.key) }
  return { ...history, keys: [...keys.slice(0, index + 1), location.key], index: index + 1 }
}

function Toolbar({ router, keys, index }: MemoryHistory): ReactNode {
  const location = useSyncExternalStore(
    (onChange) => router.subscribe(onChange),
    () => router.state.location,
  )
  const [typed, setTyped] = useState<{ locationKey: string; text: string }>()
  const address = typed?.locationKey === location.key ? typed.text : createPath(location)

  const step = (label: string, icon: 'back' | 'forward', delta: number): ReactNode => (
    <Button
      variant="ghost"
      size="icon"
      aria-label={label}
      aria-disabled={!keys[index + delta]}
      onClick={() => keys[index + delta] && void router.navigate(delta)}
    >
      <Icon name={icon} />
    </Button>
  )

  return (
    <form
      dir="ltr"
      className={styles.toolbar}
      onSubmit={(event) => {
        event.preventDefault()
        setTyped(undefined)
        void router.navigate(address.trim().replace(/^[/\\]*/, '/'))
      }}
    >
      {step('Back', 'back', -1)}
      {step('Forward', 'forward', 1)}
      <Input
        aria-label="Address"
        spellCheck={false}
        value={address}
        onChange={(event) => setTyped({ locationKey: location.key, text: event.target.value })}
      />
    </form>
  )
}

interface MemoryBrowserProps {
  createRouter: () => DataRouter
  className?: string
}

/** A router in memory, under an address bar with Back and Forward. */
export function MemoryBrowser({ createRouter, className }: MemoryBrowserProps): ReactNode {
  const [history, setHistory] = useState<MemoryHistory>()

  // A router starts loading as soon as it is made, so a render must not make one.
  const open = useEffectEvent(() => {
    const router = createRouter()
    setHistory({ router, keys: [router.state.location.key], index: 0 })
    router.subscribe((state) => setHistory((last) => last && applyNavigation(last, state)))
    return router
  })
  useEffect(() => {
    // eslint-disable-next-line react-hooks/set-state-in-effect -- the router is what this effect makes, and the render needs it
    const router = open()
    return () => router.dispose()
  }, [])

  return (
    <div className={styles.browser}>
      {history && <Toolbar {...history} />}
      <div className={className}>{history && <RouterProvider router={history.router} />}</div>
    </div>
  )
}
