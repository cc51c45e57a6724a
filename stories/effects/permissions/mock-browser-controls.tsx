import { useId, useSyncExternalStore, type ReactNode } from 'react'
import { Button } from '#src/ui/button'
import { Notice } from '#src/ui/notice'
import { Chip, Chips } from '#stories/support/demo/chips'
import { Row, Stack } from '#stories/support/demo/layout'
import type { MockBrowser } from './mock-browser'

const SETTINGS = [
  ['prompt', 'Ask'],
  ['granted', 'Allowed'],
  ['denied', 'Blocked'],
] as const

/** The permission prompt that a real browser would show. */
export function Prompt({ browser }: { browser: MockBrowser }): ReactNode {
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

export function SiteSetting({ browser }: { browser: MockBrowser }): ReactNode {
  const group = useId()
  const { permission } = useSyncExternalStore(browser.subscribe, browser.get)
  return (
    <Chips legend="The mock browser’s setting for this site">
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
