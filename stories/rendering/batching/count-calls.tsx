import { Fragment, StrictMode, useEffect, useMemo, useState, type ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'

function Counter({ record }: { record: (what: string) => void }): ReactNode {
  const [count, setCount] = useState(() => {
    record('A state initialiser')
    return 0
  })
  const label = useMemo(() => {
    record('A useMemo calculation')
    return 'Add'
  }, [record])
  if (count === 0) record('The first render')

  useEffect(() => {
    record('An effect')
    return () => record('Its cleanup')
  }, [record])

  function add(): void {
    record('An event handler')
    setCount((last) => {
      record('An updater function')
      return last + 1
    })
  }

  function ref(node: unknown): void {
    if (node) record('A ref callback')
  }
  return (
    <button onClick={add}>
      {label}
      {count === 0 && <span ref={ref} />}
    </button>
  )
}

/** Mounts a component and clicks it once, and counts what React called. */
export function countCalls(strict: boolean): Record<string, number> {
  const calls: Record<string, number> = {}
  const record = (what: string): void => void (calls[what] = (calls[what] ?? 0) + 1)
  const Mode = strict ? StrictMode : Fragment
  const container = document.createElement('div')
  const root = createRoot(container)
  flushSync(() =>
    root.render(
      <Mode>
        <Counter record={record} />
      </Mode>,
    ),
  )
  flushSync(() => container.querySelector('button')?.click())
  const result = { ...calls }
  root.unmount()
  return result
}
