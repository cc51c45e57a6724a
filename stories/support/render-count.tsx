import { useLayoutEffect, useRef, type ReactNode } from 'react'
import { Badge } from '../../src/ui/badge'

/**
 * Shows how often its parent has rendered. It counts commits, so the figure is the same with
 * StrictMode on or off, and in the built site. Find the figure by its label: "<name> renders".
 */
export function RenderCount({ name }: { name: string }): ReactNode {
  const output = useRef<HTMLOutputElement>(null)
  const commits = useRef({ count: 0, last: {} })
  // StrictMode repeats an effect with the same closure, so this tells a repeat from a new render.
  const thisRender = {}

  useLayoutEffect(() => {
    if (commits.current.last === thisRender || !output.current) return
    commits.current = { count: commits.current.count + 1, last: thisRender }
    // Written to the DOM, because state would cause the very renders that it counts.
    output.current.textContent = String(commits.current.count)
  })

  return (
    <Badge tone="accent">
      <span aria-hidden>Renders</span>
      <output ref={output} aria-live="off" aria-label={`${name} renders`} />
    </Badge>
  )
}
