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
import { StoreColumns } from './columns/columns'
import styles from './compare.module.css'
import type { ComparedStore } from './compared-stores'
import { createComparison, type Comparison } from './comparison'
import { Controls } from './controls'
import { FAILURE_SCENARIOS } from './failure-scenarios/list'
import { playScenario, type FailureScenario } from './failure-scenarios/play'
import { NetworkSwitches, HeldRequestList } from './network-panel'

export interface ComparisonViewProps {
  comparedStores: ComparedStore[]
  openNetwork: () => Network<TaskBackend>
  /** The pause after each step of a failure scenario. */
  paceMs: number
  /** Played on mounting, without the pauses, so that the boards open on its result. */
  opening?: FailureScenario
}

interface Run {
  comparison: Comparison
  scenario?: FailureScenario
  paceMs: number
}

/** The boards, and all that can be done to them. */
export function ComparisonView({
  comparedStores,
  openNetwork,
  paceMs,
  opening,
}: ComparisonViewProps): ReactNode {
  const [run, setRun] = useState((): Run => ({
    comparison: createComparison(comparedStores, openNetwork),
    scenario: opening,
    paceMs: 0,
  }))
  const [commentary, show] = useState<string>()
  const { comparison } = run

  function startAgain(scenario?: FailureScenario): void {
    setRun({ comparison: createComparison(comparedStores, openNetwork), scenario, paceMs })
    show(scenario && 'The boards start again from the same tasks.')
  }

  const playing = useRef<AbortController>(undefined)
  const play = useEffectEvent(async (controller: AbortController) => {
    if (!run.scenario) return
    playing.current = controller
    await playScenario(run.scenario, comparison, {
      paceMs: run.paceMs,
      show,
      signal: controller.signal,
    })
    if (playing.current === controller) playing.current = undefined
  })
  useEffect(() => {
    const controller = new AbortController()
    void play(controller)
    return () => {
      controller.abort()
      run.comparison.heldRequests.setHeld(false)
    }
  }, [run])

  /** Stops the scenario when the visitor interacts, as its commentary would no longer be true. */
  function interrupt({ target }: SyntheticEvent): void {
    const isControl = target instanceof Element && target.closest('button, input, select')
    if (!isControl || playing.current?.signal.aborted !== false) return
    playing.current.abort()
    show('You took over, so the scenario has stopped.')
  }

  return (
    <Stack onClickCapture={interrupt} onChangeCapture={interrupt}>
      <Row className={styles.toolbar}>
        <Chips legend="Play a failure scenario">
          {FAILURE_SCENARIOS.map((scenario) => (
            <Button key={scenario.name} size="sm" onClick={() => startAgain(scenario)}>
              {scenario.name}
            </Button>
          ))}
        </Chips>
        <div className={styles.extra}>
          <Chips legend="Or cause failures yourself">
            <NetworkSwitches comparison={comparison} />
            <Button size="sm" variant="ghost" onClick={() => startAgain()}>
              Start again
            </Button>
          </Chips>
        </div>
      </Row>
      <Text role="status" aria-label="Commentary" className={styles.commentary}>
        {commentary ?? 'What you do to one board, you do to all.'}
      </Text>
      <Stack key={comparison.id}>
        <div className={styles.extra}>
          <Controls comparison={comparison} />
        </div>
        <StoreColumns comparison={comparison} />
        <Text muted>
          A bar runs from a request to its end. The ring is where the server applied it. Long pauses
          are shortened.
        </Text>
        <HeldRequestList comparison={comparison} />
      </Stack>
    </Stack>
  )
}
