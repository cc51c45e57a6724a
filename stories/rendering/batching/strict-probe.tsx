import { Fragment, StrictMode, useEffect, useMemo, useState, type ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'

function Probe({ ran }: { ran: (what: string) => void }): ReactNode {
  const [count, setCount] = useState(() => {
    ran('A state initialiser')
    return 0
  })
  const label = useMemo(() => {
    ran('A useMemo calculation')
    return 'Add'
  }, [ran])
  if (count === 0) ran('The first render')

  useEffect(() => {
    ran('An effect')
    return () => ran('Its clean-up')
  }, [ran])

  function add(): void {
    ran('An event handler')
    setCount((last) => {
      ran('An updater function')
      return last + 1
    })
  }

  function ref(node: unknown): void {
    if (node) ran('A ref callback')
  }
  return (
    <button onClick={add}>
      {label}
      {count === 0 && <span ref={ref} />}
    </button>
  )
}

/** Mounts a component and clicks it once, and counts what React called. */
export function probe(strict: boolean): Record<string, number> {
  const calls: Record<string, number> = {}
  const ran = (what: string): void => void (calls[what] = (calls[what] ?? 0) + 1)
  const Mode = strict ? StrictMode : Fragment
  const container = document.createElement('div')
  const root = createRoot(container)
  flushSync(() =>
    root.render(
      <Mode>
        <Probe ran={ran} />
      </Mode>,
    ),
  )
  flushSync(() => container.querySelector('button')?.click())
  const result = { ...calls }
  root.unmount()
  return result
}
