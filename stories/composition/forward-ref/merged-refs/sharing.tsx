import { useCallback, useEffect, useRef, useState, type ReactNode } from 'react'
import { useMergedRefs } from 'react-pattern-catalog/patterns/merge-refs'
import { Button } from '#src/ui/button'
import { Card, Heading, Row, Text } from '#stories/support/demo/layout'
import { ShareLink } from './share-link'

/** Holds a callback ref with a cleanup and an object ref, and shows the state of each. */
export function Sharing(): ReactNode {
  const [shared, setShared] = useState(true)
  const [width, setWidth] = useState<number>()
  const [refValue, setRefValue] = useState<string>()

  const input = useRef<HTMLInputElement>(null)
  const measure = useCallback((node: HTMLInputElement) => {
    const observer = new ResizeObserver(() => setWidth(node.offsetWidth))
    observer.observe(node)
    return () => {
      observer.disconnect()
      setWidth(undefined)
    }
  }, [])
  const merged = useMergedRefs<HTMLInputElement>(measure, input)

  useEffect(() => setRefValue(input.current ? 'the input' : 'null'), [shared])

  return (
    <Card>
      <Row spread>
        <Heading>Harbour survey</Heading>
        <Button size="sm" onClick={() => setShared(!shared)}>
          {shared ? 'Stop sharing' : 'Share'}
        </Button>
      </Row>
      {shared ? (
        <ShareLink ref={merged} label="Link" value="https://example.org/s/harbour-survey" />
      ) : (
        <Text>Only you can open this file.</Text>
      )}
      <div role="status">
        <Text muted>
          Callback ref: {width === undefined ? 'cleaned up' : `measures ${width} px`}
        </Text>
        <Text muted>Object ref: {refValue}</Text>
      </div>
    </Card>
  )
}
