import { useSyncExternalStore, type ReactNode } from 'react'
import { errorMessage } from '#src/lib/error-message'
import { CheckFailure } from '#src/scenarios/checks'
import type { ScenarioFailure } from '#src/scenarios/list'
import { Icon } from '#src/ui/icon'
import { Notice } from '#src/ui/notice'
import { Spinner } from '#src/ui/spinner'
import { VisuallyHidden } from '#src/ui/visually-hidden'
import { Columns, Demo, Heading, Stack, Text } from '#stories/support/demo/layout'
import styles from './scenario-view.module.css'

export interface StepResult {
  label: string
  state: 'running' | 'passed' | 'failed'
  failure?: ScenarioFailure
}

/** The steps of a run so far. The play function writes them, and the view shows them. */
export interface Progress {
  steps: () => StepResult[]
  subscribe: (listener: () => void) => () => void
  report: (step: StepResult) => void
}

export function createProgress(): Progress {
  let steps: StepResult[] = []
  const listeners = new Set<() => void>()
  return {
    steps: () => steps,
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    report(step) {
      steps = [...steps.filter(({ label }) => label !== step.label), step]
      for (const listener of listeners) listener()
    },
  }
}

function Difference({ failure: { cause } }: { failure: ScenarioFailure }): ReactNode {
  if (!(cause instanceof CheckFailure)) return <Text>{errorMessage(cause)}</Text>
  return (
    <dl className={styles.difference}>
      <dt>Checked</dt>
      <dd>{cause.check}</dd>
      <dt>Expected</dt>
      <dd>
        <code>{cause.expected}</code>
      </dd>
      <dt>Seen</dt>
      <dd>
        <code>{cause.seen}</code>
      </dd>
    </dl>
  )
}

interface ScenarioViewProps {
  description: string
  progress: Progress
  /** Why this store is known to fail. */
  why?: string
}

/** A scenario's steps as they run, beside the place where it mounts its boards. */
export function ScenarioView({ description, progress, why }: ScenarioViewProps): ReactNode {
  const steps = useSyncExternalStore(progress.subscribe, progress.steps)
  const failure = steps.at(-1)?.failure
  return (
    <Demo width="wide">
      <Columns>
        <Stack dir="ltr">
          <Stack tight>
            <Heading>Expected behaviour</Heading>
            <Text>{description}</Text>
          </Stack>
          <ol aria-label="Steps" className={styles.steps}>
            {steps.map(({ label, state }) => (
              <li key={label} data-state={state}>
                <span className={styles.mark}>
                  {state === 'running' ? (
                    <Spinner />
                  ) : (
                    <Icon name={state === 'passed' ? 'check' : 'close'} />
                  )}
                  <VisuallyHidden>{state}:</VisuallyHidden>
                </span>
                {label}
              </li>
            ))}
          </ol>
          {failure && <Difference failure={failure} />}
          {failure && why && <Notice tone="warning">{why}</Notice>}
        </Stack>
        <Stack data-boards />
      </Columns>
    </Demo>
  )
}
