import { buffers, eventChannel } from 'redux-saga'
import { call, delay, put, race, select, take, type SagaGenerator } from 'typed-redux-saga'
import type { StoreOptions, TaskApi } from '../../board'
import { backOffMs, wasConnectionStable } from '../../lib/back-off'
import { openSocket, type SocketEvent } from '../shared/socket'
import type { BoardState } from '../shared/state'

/** Dispatches the events of one socket until it closes. Returns whether it was stable. */
function* readSocket(api: TaskApi): SagaGenerator<boolean> {
  const account = yield* select((state: BoardState) => state.account)
  // Without a buffer, a channel drops what arrives while the saga is busy.
  const socket = eventChannel<SocketEvent>(
    (emit) => openSocket(api, account, emit),
    buffers.expanding(),
  )
  let openedAt: number | undefined
  try {
    for (;;) {
      const event = yield* take(socket)
      yield* put(event)
      if (event.type === 'socket/opened') {
        openedAt = Date.now()
        // Refetch, because updates may have been missed before the socket opened.
        yield* put({ type: 'list/refreshRequested' })
      }
      if (event.type === 'socket/closed') return wasConnectionStable(openedAt)
    }
  } finally {
    // #region clean-up
    socket.close()
    // #endregion
  }
}

function* stayConnected(api: TaskApi): SagaGenerator<void> {
  for (let attempt = 0; ; attempt++) {
    if (yield* call(readSocket, api)) attempt = 0
    yield* delay(backOffMs(attempt))
  }
}

export function* watchSocket({ api }: StoreOptions): SagaGenerator<void> {
  for (;;) yield* race([call(stayConnected, api), take('list/accountSelected')])
}
