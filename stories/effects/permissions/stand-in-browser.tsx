import { useId, useSyncExternalStore, type ReactNode } from 'react'
import { Button } from '#src/ui/button'
import { Notice } from '#src/ui/notice'
import { Chip, Chips } from '#stories/support/demo/chips'
import { Row, Stack } from '#stories/support/demo/layout'
import type { StandIn } from './stand-in'

const SETTINGS = [
  ['prompt', 'Ask'],
  ['granted', 'Allowed'],
  ['denied', 'Blocked'],
] as const

/** What a browser would show in its own chrome. */
export function Prompt({ browser }: { browser: StandIn }): ReactNode {
  const { asking } = useSyncExternalStore(browser.subscribe, browser.get)
  if (!asking) return null
  return (
    <Notice role="group" aria-label="Browser prompt">
      <Stack tight>
        This site wants to know your location.
        <Row>
          <Button size="sm" onClick={() => browser.set('granted')}>
            Allow
          </Button>
          <Button size="sm" onClick={() => browser.set('denied')}>
            Block
          </Button>
          <Button size="sm" variant="ghost" onClick={browser.dismiss}>
            Not now
          </Button>
        </Row>
      </Stack>
    </Notice>
  )
}

export function SiteSetting({ browser }: { browser: StandIn }): ReactNode {
  const group = useId()
  const { permission } = useSyncExternalStore(browser.subscribe, browser.get)
  return (
    <Chips legend="The stand-in browser’s setting for this site">
      {SETTINGS.map(([state, label]) => (
        <Chip
          key={state}
          type="radio"
          name={group}
          checked={state === permission}
          onChange={() => browser.set(state)}
        >
          {label}
        </Chip>
      ))}
    </Chips>
  )
}
