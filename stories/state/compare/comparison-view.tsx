import {
  useEffect,
  useEffectEvent,
  useRef,
  useState,
  type ReactNode,
  type SyntheticEvent,
} from 'react'
import type { Network, TaskBackend } from 'react-pattern-catalog/mocks'
import { Button } from '#src/ui/button'
import { Chips } from '#stories/support/demo/chips'
import { Row, Stack, Text } from '#stories/support/demo/layout'
import { Lanes } from './columns/columns'
import styles from './compare.module.css'
import type { Entrant } from './compared-stores'
import { createComparison, type Comparison } from './comparison'
import { Controls } from './controls'
import { PROVOCATIONS } from './failure-scenarios/list'
import { playProvocation, type Provocation } from './failure-scenarios/play'
import { NetworkSwitches, WaitingList } from './network-panel'

export interface ArenaProps {
  entrants: Entrant[]
  openNetwork: () => Network<TaskBackend>
  /** The pause after each step of a provocation. */
  paceMs: number
}

interface Run {
  comparison: Comparison
  provocation?: Provocation
}

/** The boards, and all that can be done to them. */
export function Arena({ entrants, openNetwork, paceMs }: ArenaProps): ReactNode {
  const [run, setRun] = useState((): Run => ({
    comparison: createComparison(entrants, openNetwork),
  }))
  const [commentary, show] = useState<string>()
  const { comparison } = run

  function startAgain(provocation?: Provocation): void {
    setRun({ comparison: createComparison(entrants, openNetwork), provocation })
    show(provocation && 'The boards start again from the same tasks.')
  }

  const playing = useRef<AbortController>(undefined)
  const play = useEffectEvent(async (controller: AbortController) => {
    if (!run.provocation) return
    playing.current = controller
    await playProvocation(run.provocation, comparison, { paceMs, show, signal: controller.signal })
    if (playing.current === controller) playing.current = undefined
  })
  useEffect(() => {
    const controller = new AbortController()
    void play(controller)
    return () => {
      controller.abort()
      run.comparison.wire.setHeld(false)
    }
  }, [run])

  /** The script would go on to tell of things that no longer happen. */
  function stepIn({ target }: SyntheticEvent): void {
    const isControl = target instanceof Element && target.closest('button, input, select')
    if (!isControl || playing.current?.signal.aborted !== false) return
    playing.current.abort()
    show('You stepped in, so the provocation has stopped.')
  }

  return (
    <Stack onClickCapture={stepIn} onChangeCapture={stepIn}>
      <Row className={styles.trouble}>
        <Chips legend="Play a provocation">
          {PROVOCATIONS.map((provocation) => (
            <Button key={provocation.name} size="sm" onClick={() => startAgain(provocation)}>
              {provocation.name}
            </Button>
          ))}
        </Chips>
        <Chips legend="Or make your own trouble">
          <NetworkSwitches comparison={comparison} />
          <Button size="sm" variant="ghost" onClick={() => startAgain()}>
            Start again
          </Button>
        </Chips>
      </Row>
      <Text role="status" aria-label="Commentary" className={styles.commentary}>
        {commentary ?? 'What you do to one board, you do to all.'}
      </Text>
      <Stack key={comparison.id}>
        <Controls comparison={comparison} />
        <Lanes comparison={comparison} />
        <Text muted>
          A bar runs from a request to its end. The ring is where the server applied it. Long pauses
          are shortened.
        </Text>
        <WaitingList comparison={comparison} />
      </Stack>
    </Stack>
  )
}
