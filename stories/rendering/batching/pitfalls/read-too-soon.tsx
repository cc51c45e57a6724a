import { useRef, useState, type ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { Button } from '#src/ui/button'
import { Row, Text } from '#stories/support/demo/layout'
import styles from '../batching.module.css'

export function Bookings({ broken }: { broken?: boolean }): ReactNode {
  const [length, setLength] = useState(3)
  const list = useRef<HTMLUListElement>(null)
  const scrollToEnd = (): void => list.current?.scrollTo({ top: list.current.scrollHeight })

  function brokenAdd(): void {
    setLength(length + 1)
    scrollToEnd()
  }
  function fixedAdd(): void {
    flushSync(() => setLength(length + 1))
    scrollToEnd()
  }

  return (
    <>
      <ul ref={list} aria-label="Bookings" tabIndex={0} className={styles.queue}>
        {Array.from({ length }, (_, index) => (
          <li key={index}>Row F, seat {index + 1}</li>
        ))}
      </ul>
      <Row spread>
        <Button onClick={broken ? brokenAdd : fixedAdd}>Book a seat</Button>
        <Text muted>The newest is seat {length}</Text>
      </Row>
    </>
  )
}
