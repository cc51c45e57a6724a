import { useState, type ReactNode } from 'react'
import { cx } from '#src/lib/cx'
import { errorMessage } from '#src/lib/error-message'
import { Button } from '#src/ui/button'
import { Notice } from '#src/ui/notice'
import { Text } from '#stories/support/demo/layout'
import { Panel } from '#stories/support/demo/panel'
import styles from './memoization.module.css'
import type { Commit } from './profile'

const NOT_MEASURED: Commit[] = ['mount', 'update'].flatMap((phase) => [
  { id: 'Plain', phase },
  { id: 'memo', phase },
])

const ms = (duration?: number): string =>
  duration === undefined ? '–' : `${duration.toFixed(1)}\u00a0ms`

export function ProfilerTable(): ReactNode {
  const [commits, setCommits] = useState(NOT_MEASURED)
  const [error, setError] = useState<string>()

  async function measure(): Promise<void> {
    try {
      // A production build never calls onRender, so this loads a development React.
      const { profile } = await import('./profile.tsx?development')
      setCommits(profile())
      setError(undefined)
    } catch (error) {
      setError(errorMessage(error))
    }
  }

  return (
    <Panel
      title="A 20 ms component"
      aside={
        <Button size="sm" onClick={() => void measure()}>
          Measure
        </Button>
      }
    >
      {error && <Notice tone="danger">{error}</Notice>}
      <Text muted>Mounts it with and without memo, then re-renders its parent.</Text>
      <table aria-label="Calls of onRender" className={cx(styles.table, styles.commits)}>
        <thead>
          <tr>
            <th scope="col">Profiler</th>
            <th scope="col">Phase</th>
            <th scope="col">Actual</th>
            <th scope="col">Base</th>
          </tr>
        </thead>
        <tbody>
          {commits.map(({ id, phase, actualDuration, baseDuration }) => (
            <tr key={id + phase}>
              <th scope="row">{id}</th>
              <td>{phase}</td>
              <td>{ms(actualDuration)}</td>
              <td>{ms(baseDuration)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Panel>
  )
}
