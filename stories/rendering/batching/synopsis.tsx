import { useEffect, useLayoutEffect, useRef, useState, type ReactNode } from 'react'
import { Button } from '#src/ui/button'
import { Text } from '#stories/support/demo/layout'
import { Panel } from '#stories/support/demo/panel'
import { recordStates } from '#stories/support/testing/record-states'
import styles from './batching.module.css'

const SYNOPSIS =
  'A lighthouse keeper finds a second lamp burning on an island that the charts call empty. She rows out on the calmest night of the year, with a week of bread and her brother’s compass, and finds a door in the rock that opens on her own kitchen, eleven years ago.'

const HOOKS = { useEffect, useLayoutEffect }

function Clamped({ useMeasure }: { useMeasure: typeof useEffect }): ReactNode {
  const text = useRef<HTMLParagraphElement>(null)
  const [tooLong, setTooLong] = useState(false)
  useMeasure(() => setTooLong((text.current?.scrollHeight ?? 0) > 48), [])
  return (
    <p ref={text} data-shape={tooLong ? 'clamped' : 'full'}>
      {SYNOPSIS}
    </p>
  )
}

export function Synopsis({ hook }: { hook: keyof typeof HOOKS }): ReactNode {
  const box = useRef<HTMLDivElement>(null)
  const [opened, setOpened] = useState(0)
  const [shapes, setShapes] = useState<unknown[]>([])

  function open(): void {
    const root = box.current
    if (!root) return
    const old = root.firstElementChild
    // An observer runs between tasks, which is also when the browser may paint.
    const seen = recordStates(
      root,
      () => root.firstElementChild !== old && root.querySelector('p')?.dataset.shape,
    )
    const finish = new MutationObserver(() => {
      if (!root.querySelector('[data-shape="clamped"]')) return
      finish.disconnect()
      setShapes(seen.stop().filter(Boolean))
    })
    finish.observe(root, { subtree: true, childList: true, attributes: true })
    setOpened(opened + 1)
  }

  return (
    <Panel
      title={hook}
      aside={
        <Button size="sm" onClick={open}>
          Open the synopsis
        </Button>
      }
    >
      <div ref={box} className={styles.synopsis}>
        {opened > 0 && <Clamped key={opened} useMeasure={HOOKS[hook]} />}
      </div>
      <Text muted role="status">
        {shapes.length > 0
          ? `The browser could paint: ${shapes.join(', then ')}`
          : 'It has not been shown yet.'}
      </Text>
    </Panel>
  )
}
