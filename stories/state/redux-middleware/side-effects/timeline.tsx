import { configureStore } from '@reduxjs/toolkit'
import { useEffect, useState, type ReactNode } from 'react'
import createSagaMiddleware from 'redux-saga'
import { Button } from '#src/ui/button'
import { Card, Heading, Row, Text } from '#stories/support/demo/layout'
import { useStoreState } from '../use-store-state'
import styles from './timeline.module.css'
import {
  burstRequested,
  cleared,
  clicked,
  JOB_MS,
  rootSaga,
  timeline,
  WATCHERS,
  type Run,
} from './watchers'

const SHORTEST_SPAN_MS = 2500

function outcomeOf(run: Run | undefined): string {
  if (!run) return 'Ignored'
  if (!run.end) return 'Running'
  return run.end.finished ? 'Finished' : 'Cancelled'
}

export function Timeline({ startWithBurst = false }: { startWithBurst?: boolean }): ReactNode {
  const [{ store, sagas }] = useState(() => {
    const sagas = createSagaMiddleware()
    const store = configureStore({
      reducer: timeline.reducer,
      middleware: (defaults) => defaults().concat(sagas),
    })
    return { store, sagas }
  })
  useEffect(() => {
    const task = sagas.run(rootSaga)
    store.dispatch(startWithBurst ? burstRequested() : cleared())
    return () => task.cancel()
  }, [store, sagas, startWithBurst])

  const { clicks, runs } = useStoreState(store)
  const origin = clicks[0]?.at ?? 0
  const lastEnd = Math.max(
    (clicks.at(-1)?.at ?? 0) + JOB_MS,
    ...runs.map(({ end }) => end?.at ?? 0),
  )
  const span = Math.max(SHORTEST_SPAN_MS, lastEnd - origin)
  const share = (ms: number): string => `${(100 * ms) / span}%`

  return (
    <Card>
      <Row spread>
        <Heading>One job, three watchers</Heading>
        <Row>
          <Button variant="primary" onClick={() => store.dispatch(burstRequested())}>
            Play a burst
          </Button>
          <Button onClick={() => store.dispatch(clicked())}>Click once</Button>
        </Row>
      </Row>
      <Text muted>
        A dot is a click. A bar is the job that it started, which takes {JOB_MS} ms.
      </Text>
      {WATCHERS.map((watcher) => (
        <div key={watcher} className={styles.watcher}>
          <code>{watcher}</code>
          <ol aria-label={watcher}>
            {clicks.map(({ id, at }) => {
              const run = runs.find((run) => run.watcher === watcher && run.click === id)
              const length = run ? (run.end ? run.end.at - at : JOB_MS) : 0
              return (
                <li key={id} data-outcome={outcomeOf(run)}>
                  <span className={styles.track}>
                    <span
                      className={styles.bar}
                      style={{
                        insetInlineStart: share(at - origin),
                        inlineSize: share(length),
                        animationDuration: `${JOB_MS}ms`,
                      }}
                    />
                  </span>
                  {outcomeOf(run)}
                </li>
              )
            })}
          </ol>
        </div>
      ))}
      <div className={styles.axis}>
        <span>0 s</span>
        <span>{(span / 1000).toFixed(1)} s</span>
      </div>
    </Card>
  )
}
