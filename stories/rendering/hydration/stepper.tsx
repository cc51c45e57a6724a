import { useEffect, useLayoutEffect, useRef, useState, type ReactNode } from 'react'
import { Button } from '#src/ui/button'
import { Columns, Row } from '#stories/support/demo/layout'
import { CaptionedBox, StreamView } from '#stories/support/network/stream-view'
import styles from './hydration.module.css'
import { loadPage, type PageLoad } from './load-page'

const STEPS = { sendTheRest: 'Stream the rest', hydrate: 'Hydrate' }
type Step = keyof typeof STEPS

export function Stepper({ theme, dir }: { theme: string; dir: string }): ReactNode {
  const frame = useRef<HTMLIFrameElement>(null)
  const [current, setCurrent] = useState<PageLoad>()
  const [chunks, setChunks] = useState<string[]>([])
  const [done, setDone] = useState<Step[]>([])

  async function start(): Promise<void> {
    if (!frame.current) return
    current?.end()
    setChunks([])
    setDone([])
    setCurrent(await loadPage(frame.current, (html) => setChunks((list) => [...list, html])))
  }

  // In a microtask, because one root cannot be unmounted while another is being committed.
  useEffect(() => () => queueMicrotask(() => current?.end()), [current])

  useLayoutEffect(() => {
    const html = frame.current?.contentDocument?.documentElement
    html?.setAttribute('data-rpc-theme', theme)
    html?.setAttribute('dir', dir)
  }, [theme, dir, current])

  function step(name: Step): ReactNode {
    const ready = current !== undefined && !done.includes(name)
    function take(): void {
      if (!ready) return
      current[name]()
      setDone([...done, name])
    }
    return (
      <Button aria-disabled={!ready} onClick={take}>
        {STEPS[name]}
      </Button>
    )
  }

  return (
    <>
      <Row>
        <Button variant="primary" onClick={() => void start()}>
          {current ? 'Start again' : 'Send the shell'}
        </Button>
        {step('sendTheRest')}
        {step('hydrate')}
      </Row>
      <Columns>
        <CaptionedBox title={`The visitor’s browser${current ? '' : ', waiting for the shell'}`}>
          <iframe ref={frame} title="The visitor’s browser" className={styles.frame} />
        </CaptionedBox>
        <StreamView title="HTML from the server" chunks={chunks} />
      </Columns>
    </>
  )
}
