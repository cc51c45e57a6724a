import * as React from 'react'
import { Suspense, use, type ReactNode } from 'react'

interface KeepAliveProps {
  mode: 'visible' | 'hidden'
  children: ReactNode
}

const NEVER = new Promise<never>(() => undefined)

function Suspend({ mode, children }: KeepAliveProps): ReactNode {
  return mode === 'hidden' ? use(NEVER) : children
}

/** Not `<div hidden>`: that would leave a portal showing, and a modal dialog blocking the page. */
export function SuspenseKeepAlive(props: KeepAliveProps): ReactNode {
  return (
    <Suspense fallback={null}>
      <Suspend {...props} />
    </Suspense>
  )
}

// `Activity` came in React 19.2. Before that, a bundler rejects a direct reference to it.
const Activity = Reflect.get<Partial<typeof React>, 'Activity'>(React, 'Activity')

/** Hides its children and keeps their state. */
export function KeepAlive(props: KeepAliveProps): ReactNode {
  return Activity ? <Activity {...props} /> : <SuspenseKeepAlive {...props} />
}
