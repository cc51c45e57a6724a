import { configureStore, createAction } from '@reduxjs/toolkit'
import { useEffect, useState, type ReactNode } from 'react'
import createSagaMiddleware, { type SagaIterator } from 'redux-saga'
import { call, put, takeEvery } from 'redux-saga/effects'
import { errorMessage } from '#src/lib/error-message'
import { Button } from '#src/ui/button'
import { Notice } from '#src/ui/notice'
import { Row } from '#stories/support/demo/layout'
import { card, FARE, farePaid } from '../card'
import { Figure, Figures } from '../parts'
import { pounds } from '../pounds'
import { useStoreState } from '../use-store-state'

const gatePassed = createAction('gate/passed')
const receiptAsked = createAction('receipt/asked')

type Report = (error: unknown) => void

function* payFare(): SagaIterator {
  yield put(farePaid(FARE))
}

function* printReceipt(): SagaIterator {
  yield call(() => {
    throw new Error('The receipt has no template.')
  })
}

export function* fragileRoot(): SagaIterator {
  yield takeEvery(gatePassed, payFare)
  yield takeEvery(receiptAsked, printReceipt)
}

function* guarded(worker: () => SagaIterator, report: Report): SagaIterator {
  try {
    yield call(worker)
  } catch (error) {
    yield call(report, error)
  }
}

export function* sturdyRoot(report: Report): SagaIterator {
  yield takeEvery(gatePassed, guarded, payFare, report)
  yield takeEvery(receiptAsked, guarded, printReceipt, report)
}

export function TicketMachine({ root }: { root: typeof sturdyRoot }): ReactNode {
  const [round, setRound] = useState(0)
  return <Machine key={round} root={root} onRestart={() => setRound(round + 1)} />
}

function Machine({
  root,
  onRestart,
}: {
  root: typeof sturdyRoot
  onRestart: () => void
}): ReactNode {
  const [problem, setProblem] = useState<string>()
  const [ended, setEnded] = useState(false)
  const [{ store, sagas }] = useState(() => {
    // `onError` is told of an error that reached the root. By then every saga has been cancelled.
    const sagas = createSagaMiddleware({
      onError(error) {
        setProblem(error.message)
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
    const task = sagas.run(root, (error) => setProblem(errorMessage(error)))
    return () => task.cancel()
  }, [sagas, root])
  const { balance } = useStoreState(store)

  return (
    <>
      <Figures>
        <Figure label="Balance">{pounds(balance)}</Figure>
        <Figure label="Sagas">{ended ? 'Ended' : 'Running'}</Figure>
      </Figures>
      <Row>
        <Button onClick={() => store.dispatch(receiptAsked())}>Print a receipt</Button>
        <Button onClick={() => store.dispatch(gatePassed())}>Pay a fare</Button>
      </Row>
      {problem && (
        <Notice
          tone="danger"
          action={
            <Button size="sm" onClick={onRestart}>
              Start again
            </Button>
          }
        >
          {problem}
        </Notice>
      )}
    </>
  )
}
