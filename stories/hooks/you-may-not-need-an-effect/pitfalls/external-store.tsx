import { useEffect, useState, useSyncExternalStore, type ReactNode } from 'react'
import { Row, Text } from '#stories/support/demo/layout'
import { RenderCount } from '#stories/support/renders/render-count'

function useBrokenWidth(): number {
  const [width, setWidth] = useState(0) // A guess, as a server has no window.
  useEffect(() => {
    const update = (): void => setWidth(window.innerWidth)
    update()
    window.addEventListener('resize', update)
    return () => window.removeEventListener('resize', update)
  }, [])
  return width
}

// Outside the hook, so that React subscribes only once.
function subscribe(onChange: () => void): () => void {
  window.addEventListener('resize', onChange)
  return () => window.removeEventListener('resize', onChange)
}

function useFixedWidth(): number {
  return useSyncExternalStore(
    subscribe,
    () => window.innerWidth,
    () => 0, // Only for the server, and for hydration.
  )
}

function View({ width }: { width: number }): ReactNode {
  const [first] = useState(width)
  return (
    <>
      <Text>The window is {width} px wide.</Text>
      <Row spread>
        <Text muted>The first render said {first} px.</Text>
        <RenderCount name="Width" />
      </Row>
    </>
  )
}

export function BrokenWidth(): ReactNode {
  return <View width={useBrokenWidth()} />
}

export function FixedWidth(): ReactNode {
  return <View width={useFixedWidth()} />
}
