import { createContext } from 'react'
import type { StoreApi } from 'zustand'
import type { BoardState } from './state'

// A store for each board, handed down by context. One made by `create` would be shared by all.
export const BoardContext = createContext<StoreApi<BoardState> | null>(null)
