import type { ReactNode } from 'react'
import { configureStore, createSlice } from '@reduxjs/toolkit'
import { Provider, useDispatch, useSelector } from 'react-redux'

// A slice makes the action and its reducer. The reducer edits a draft.
const task = createSlice({
  name: 'task',
  initialState: { done: false },
  reducers: {
    toggled(state) {
      state.done = !state.done
    },
  },
  selectors: { selectDone: (state) => state.done },
})
const store = configureStore({ reducer: { task: task.reducer } })

function Task(): ReactNode {
  const done = useSelector(task.selectors.selectDone)
  const dispatch = useDispatch()
  return (
    <button onClick={() => dispatch(task.actions.toggled())}>
      Send the invoice: {done ? 'done' : 'open'}
    </button>
  )
}

export default function App(): ReactNode {
  return (
    <Provider store={store}>
      <Task />
    </Provider>
  )
}
