import { createAction, prepareAutoBatched } from '@reduxjs/toolkit'
import type { Task } from '../../board'

// Events that no one slice owns.
export const boardMounted = createAction('board/mounted')
export const boardUnmounted = createAction('board/unmounted')
export const refreshRequested = createAction('board/refreshRequested')
export const moreRequested = createAction('board/moreRequested')

export const socketOpened = createAction('socket/opened')
export const socketClosed = createAction('socket/closed')
export const socketFailed = createAction<string>('socket/failed')
// Socket messages come in bursts. For these, the store notifies subscribers once per frame.
export const taskSaved = createAction('socket/taskSaved', prepareAutoBatched<Task>())
export const taskDeleted = createAction('socket/taskDeleted', prepareAutoBatched<Task['id']>())
