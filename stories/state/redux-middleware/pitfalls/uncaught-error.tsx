import { configureStore, createAction } from '@reduxjs/toolkit'
import { useEffect, useState, type ReactNode } from 'react'
import createSagaMiddleware, { type SagaIterator } from 'redux-saga'
import { call, put, takeEvery } from 'redux-saga/effects'
import { errorMessage } from '#src/lib/error-message'
import { Button } from '#src/ui/button'
import { Notice } from '#src/ui/notice'
import { Row } from '#stories/support/demo/layout'
import { card, FARE, farePaid } from '../card'
import { Stat, Stats } from '../parts'
import { formatPrice } from '../format-price'
import { useStoreState } from '../use-store-state'

const gatePassed = createAction('gate/passed')
const receiptRequested = createAction('receipt/requested')

type Report = (error: unknown) => void

function* payFare(): SagaIterator {
  yield put(farePaid(FARE))
}

function* printReceipt(): SagaIterator {
  yield call(() => {
    throw new Error('The receipt has no template.')
  })
}

export function* brokenRootSaga(): SagaIterator {
  yield takeEvery(gatePassed, payFare)
  yield takeEvery(receiptRequested, printReceipt)
}

function* catchErrors(worker: () => SagaIterator, report: Report): SagaIterator {
  try {
    yield call(worker)
  } catch (error) {
    yield call(report, error)
  }
}

export function* fixedRootSaga(report: Report): SagaIterator {
  yield takeEvery(gatePassed, catchErrors, payFare, report)
  yield takeEvery(receiptRequested, catchErrors, printReceipt, report)
}

export function TicketMachine({ root }: { root: typeof fixedRootSaga }): ReactNode {
  const [round, setRound] = useState(0)
  return <Machine key={round} root={root} onRestart={() => setRound(round + 1)} />
}

function Machine({
  root,
  onRestart,
}: {
  root: typeof fixedRootSaga
  onRestart: () => void
}): ReactNode {
  const [error, setError] = useState<string>()
  const [ended, setEnded] = useState(false)
  const [{ store, sagas }] = useState(() => {
    // `onError` is called when an error reaches the root. By then every saga has been cancelled.
    const sagas = createSagaMiddleware({
      onError(error) {
        setError(error.message)
        setEnded(true)
      },
    })
    const store = configureStore({
      reducer: card.reducer,
      middleware: (defaults) => defaults().concat(sagas),
    })
    return { store, sagas }
  })
  useEffect(() => {
    const task = sagas.run(root, (error) => setError(errorMessage(error)))
    return () => task.cancel()
  }, [sagas, root])
  const { balance } = useStoreState(store)

  return (
    <>
      <Stats>
        <Stat label="Balance">{formatPrice(balance)}</Stat>
        <Stat label="Sagas">{ended ? 'Stopped' : 'Running'}</Stat>
      </Stats>
      <Row>
        <Button onClick={() => store.dispatch(receiptRequested())}>Print a receipt</Button>
        <Button onClick={() => store.dispatch(gatePassed())}>Pay a fare</Button>
      </Row>
      {error && (
        <Notice
          tone="danger"
          action={
            <Button size="sm" onClick={onRestart}>
              Start again
            </Button>
          }
        >
          {error}
        </Notice>
      )}
    </>
  )
}
