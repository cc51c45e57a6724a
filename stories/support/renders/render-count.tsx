import { useLayoutEffect, useRef, type ReactNode } from 'react'
import { Badge } from '#src/ui/badge'

function flash(element: Element): void {
  const still = matchMedia('(prefers-reduced-motion: reduce)').matches
  const ring = (colour: string): Keyframe => ({ boxShadow: `inset 0 0 0 2px ${colour}` })
  element.animate([ring('var(--rpc-accent)'), ring('transparent')], {
    duration: 700,
    easing: still ? 'step-end' : 'ease-in',
  })
}

/**
 * Shows how often its parent has rendered, and flashes the nearest `[data-flash]` each time. It
 * counts commits, so the figure is the same with StrictMode on or off, and in the built site.
 * Find the figure by its label: "<name> renders".
 */
export function RenderCount({ name }: { name: string }): ReactNode {
  const badge = useRef<HTMLSpanElement>(null)
  const output = useRef<HTMLOutputElement>(null)
  const commits = useRef({ count: 0, last: {} })
  // StrictMode repeats an effect with the same closure, so this tells a repeat from a new render.
  const thisRender = {}

  useLayoutEffect(() => {
    if (commits.current.last === thisRender || !output.current || !badge.current) return
    commits.current = { count: commits.current.count + 1, last: thisRender }
    // Written to the DOM, because state would cause the very renders that it counts.
    output.current.textContent = String(commits.current.count)
    if (commits.current.count > 1) flash(badge.current.closest('[data-flash]') ?? badge.current)
  })

  return (
    <Badge ref={badge} tone="accent">
      <span aria-hidden>Renders</span>
      <output ref={output} aria-live="off" aria-label={`${name} renders`} />
    </Badge>
  )
}

/** For compiled code, where the element would be cached and miss renders. A hook always runs. */
export function useRenderCount(name: string): ReactNode {
  return <RenderCount name={name} />
}
