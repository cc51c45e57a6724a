import { useDispatch, useSelector } from 'react-redux'
import type { BoardDispatch, RootState } from './api'

export const useBoardDispatch = useDispatch.withTypes<BoardDispatch>()
export const useBoardSelector = useSelector.withTypes<RootState>()
