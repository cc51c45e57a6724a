import { useEffect, useReducer, useRef, useState, type MouseEvent, type ReactNode } from 'react'
import { createPortal } from 'react-dom'
import { Button } from '#src/ui/button'
import { Card, Demo, Row, Stack, Text } from '#stories/support/demo/layout'
import { Choice } from '#stories/support/demo/switches'
import styles from './event-order.module.css'

const PLACES = ['In the card', 'In a portal'] as const
const STOPS = ['Nowhere', 'Button’s onClick', 'Card’s listener'] as const

// The capture handler always runs first, so it starts a new list.
const addCall = (calls: string[], call: string): string[] =>
  call.includes('Capture') ? [call] : [...calls, call]

export function EventOrder(): ReactNode {
  const [place, setPlace] = useState<(typeof PLACES)[number]>('In the card')
  const [stop, setStop] = useState<(typeof STOPS)[number]>('Nowhere')
  const [container, setContainer] = useState<Element | null>(null)
  const [calls, log] = useReducer(addCall, [])
  const card = useRef<HTMLDivElement>(null)
  const lastClick = useRef<Event>(null)

  // #region handlers
  function onCardCapture(event: MouseEvent): void {
    lastClick.current = event.nativeEvent
    log('React: onClickCapture on the card')
  }

  function onButtonClick(event: MouseEvent): void {
    log('React: onClick on the button')
    if (stop === 'Button’s onClick') event.stopPropagation()
  }

  function onCardClick(): void {
    log('React: onClick on the card')
  }

  useEffect(() => {
    function onCard(event: Event): void {
      log('Native: listener on the card')
      if (stop === 'Card’s listener') event.stopPropagation()
    }
    function onDocument(event: Event): void {
      if (event === lastClick.current) log('Native: listener on document')
    }
    const listeners = new AbortController()
    card.current?.addEventListener('click', onCard, { signal: listeners.signal })
    document.addEventListener('click', onDocument, { signal: listeners.signal })
    return () => listeners.abort()
  }, [stop])
  // #endregion

  const button = <Button onClick={onButtonClick}>Archive</Button>
  return (
    <Demo>
      <Choice legend="The button is" options={PLACES} value={place} onChange={setPlace} />
      <Choice legend="Call stopPropagation" options={STOPS} value={stop} onChange={setStop} />
      <Card ref={card} onClickCapture={onCardCapture} onClick={onCardClick}>
        <Row spread className={styles.slot}>
          <Text>The card</Text>
          {place === 'In a portal' && container ? createPortal(button, container) : button}
        </Row>
      </Card>
      <Card className={styles.container}>
        <Row spread className={styles.slot}>
          <Text muted>The portal’s container</Text>
          <div ref={setContainer} />
        </Row>
      </Card>
      <Stack tight role="log" aria-label="Handlers, in order" className={styles.log}>
        {calls.length === 0 && <Text muted>Press Archive to see which handlers run.</Text>}
        {calls.map((call, index) => (
          <Text key={call} dir="ltr">
            {index + 1}. {call}
          </Text>
        ))}
      </Stack>
    </Demo>
  )
}
