import { createAction } from '@reduxjs/toolkit'
import type { Task } from '../../board'

// Events that no one slice owns.
export const boardOpened = createAction('board/opened')
export const boardLeft = createAction('board/left')
export const refreshRequested = createAction('board/refreshRequested')
export const moreRequested = createAction('board/moreRequested')

export const socketOpened = createAction('socket/opened')
export const socketClosed = createAction('socket/closed')
export const socketFailed = createAction<string>('socket/failed')
export const taskSaved = createAction<Task>('socket/taskSaved')
export const taskDeleted = createAction<Task['id']>('socket/taskDeleted')
