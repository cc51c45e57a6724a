import { createAction, prepareAutoBatched } from '@reduxjs/toolkit'
import type { Task } from '../../board'

// Events that no one slice owns.
export const boardOpened = createAction('board/opened')
export const boardLeft = createAction('board/left')
export const refreshRequested = createAction('board/refreshRequested')
export const moreRequested = createAction('board/moreRequested')

export const socketOpened = createAction('socket/opened')
export const socketClosed = createAction('socket/closed')
export const socketFailed = createAction<string>('socket/failed')
// Frames come in bursts. For these, the store tells its subscribers once in an animation frame.
export const taskSaved = createAction('socket/taskSaved', prepareAutoBatched<Task>())
export const taskDeleted = createAction('socket/taskDeleted', prepareAutoBatched<Task['id']>())
