import { buffers, eventChannel, type EventChannel, type SagaIterator } from 'redux-saga'
import { call, delay, race } from 'redux-saga/effects'
import type { SocketMessage, StoreOptions, TaskApi } from '../../board'
import { backOffMs, wasConnectionStable } from '../../lib/back-off'
import { put, selectState, take, takeFrom } from './effects'

type Listen = NonNullable<TaskApi['listen']>

// Without a buffer, a channel drops what arrives while the saga is busy.
const openSocket = (listen: Listen, account: string): EventChannel<SocketMessage> =>
  eventChannel((emit) => listen(account, emit), buffers.expanding())

function* stayConnected(listen: Listen): SagaIterator {
  const { account } = yield* selectState()
  for (let attempt = 0; ; attempt++) {
    const socket = openSocket(listen, account)
    let openedAt: number | undefined
    try {
      for (;;) {
        const message = yield* takeFrom(socket)
        yield put({ type: 'socket/messageReceived', message })
        if (message.type === 'closed') break
        if (message.type === 'open') {
          openedAt = Date.now()
          // Refetch, because updates may have been missed before the socket opened.
          yield put({ type: 'list/refreshRequested' })
        }
      }
    } finally {
      // #region clean-up
      socket.close()
      // #endregion
    }
    if (wasConnectionStable(openedAt)) attempt = 0
    yield delay(backOffMs(attempt))
  }
}

export function* watchSocket({ api }: StoreOptions): SagaIterator {
  const listen = api.listen?.bind(api)
  while (listen) yield race([call(stayConnected, listen), take('list/accountSelected')])
}
