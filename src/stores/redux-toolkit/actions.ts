import { createAction } from '@reduxjs/toolkit'

// Events that no one slice owns.
export const accountSelected = createAction<string>('board/accountSelected')
export const boardMounted = createAction('board/mounted')
export const boardUnmounted = createAction('board/unmounted')
export const refreshRequested = createAction('list/refreshRequested')
export const moreRequested = createAction('list/moreRequested')
export const listInvalidated = createAction('list/invalidated')
export const reconnectDue = createAction('socket/reconnectDue')
