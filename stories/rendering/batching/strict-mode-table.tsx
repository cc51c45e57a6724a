import { useEffect, useState, type ReactNode } from 'react'
import { errorMessage } from '#src/lib/error-message'
import { Notice } from '#src/ui/notice'
import { Card } from '#stories/support/demo/layout'
import styles from './batching.module.css'

const CALLS = [
  'The first render',
  'A state initialiser',
  'A useMemo calculation',
  'An updater function',
  'An effect',
  'Its cleanup',
  'A ref callback',
  'An event handler',
]

export function StrictModeTable(): ReactNode {
  const [runs, setRuns] = useState<Record<string, number>[]>()
  const [error, setError] = useState<string>()
  useEffect(() => {
    // StrictMode does nothing in a production build, so this loads a development React.
    import('./count-calls.tsx?development').then(
      ({ countCalls }) => setRuns([countCalls(false), countCalls(true)]),
      (error: unknown) => setError(errorMessage(error)),
    )
  }, [])

  if (error) return <Notice tone="danger">{error}</Notice>
  return (
    <Card>
      <table aria-label="Calls for a mount and a click" aria-busy={!runs} className={styles.table}>
        <thead>
          <tr>
            <th scope="col">Calls</th>
            <th scope="col">Without</th>
            <th scope="col">StrictMode</th>
          </tr>
        </thead>
        <tbody>
          {CALLS.map((what) => {
            const [plain, strict] = runs?.map((run) => run[what] ?? 0) ?? []
            return (
              <tr key={what}>
                <th scope="row">{what}</th>
                <td>{plain}</td>
                <td data-more={strict !== plain || undefined}>{strict}</td>
              </tr>
            )
          })}
        </tbody>
      </table>
    </Card>
  )
}
