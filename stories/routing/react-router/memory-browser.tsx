import { useEffect, useEffectEvent, useState, useSyncExternalStore, type ReactNode } from 'react'
import { createPath, NavigationType, RouterProvider, type DataRouter } from 'react-router'
import { Button } from '#src/ui/button'
import { Icon } from '#src/ui/icon'
import { Input } from '#src/ui/input'
import styles from './memory-browser.module.css'

interface Visit {
  router: DataRouter
  /** A memory router keeps its history to itself, so this is a copy, by location key. */
  keys: string[]
  at: number
}

function follow(visit: Visit, { location, historyAction }: DataRouter['state']): Visit {
  const { keys, at } = visit
  if (location.key === keys[at]) return visit
  if (historyAction === NavigationType.Pop) return { ...visit, at: keys.indexOf(location.key) }
  if (historyAction === NavigationType.Replace)
    return { ...visit, keys: keys.with(at, location.key) }
  return { ...visit, keys: [...keys.slice(0, at + 1), location.key], at: at + 1 }
}

function Toolbar({ router, keys, at }: Visit): ReactNode {
  const location = useSyncExternalStore(
    (onChange) => router.subscribe(onChange),
    () => router.state.location,
  )
  const [typed, setTyped] = useState<{ over: string; text: string }>()
  const address = typed?.over === location.key ? typed.text : createPath(location)

  const step = (label: string, icon: 'back' | 'forward', delta: number): ReactNode => (
    <Button
      variant="ghost"
      size="icon"
      aria-label={label}
      aria-disabled={!keys[at + delta]}
      onClick={() => keys[at + delta] && void router.navigate(delta)}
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
        onChange={(event) => setTyped({ over: location.key, text: event.target.value })}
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
  const [visit, setVisit] = useState<Visit>()

  // A router starts loading as soon as it is made, so a render must not make one.
  const open = useEffectEvent(() => {
    const router = createRouter()
    setVisit({ router, keys: [router.state.location.key], at: 0 })
    router.subscribe((state) => setVisit((last) => last && follow(last, state)))
    return router
  })
  useEffect(() => {
    // eslint-disable-next-line react-hooks/set-state-in-effect -- the router is what this effect makes, and the render needs it
    const router = open()
    return () => router.dispose()
  }, [])

  return (
    <div className={styles.browser}>
      {visit && <Toolbar {...visit} />}
      <div className={className}>{visit && <RouterProvider router={visit.router} />}</div>
    </div>
  )
}
