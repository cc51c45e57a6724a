import { configureStore, createSlice } from '@reduxjs/toolkit'
import type { ReactNode } from 'react'
import { Provider, useDispatch, useSelector } from 'react-redux'

type State = { count: number }

const initialState: State = { count: 0 }

const slice = createSlice({
  name: 'basket',
  initialState,
  reducers: {
    added(state) {
      state.count += 1
    },
  },
})

const store = configureStore({ reducer: slice.reducer })
const useAppDispatch = useDispatch.withTypes<typeof store.dispatch>()
const useAppSelector = useSelector.withTypes<State>()

function Basket() {
  const count = useAppSelector((state) => state.count)
  return <p role="status">In your basket: {count}</p>
}

function AddButton() {
  const dispatch = useAppDispatch()
  return <button onClick={() => dispatch(slice.actions.added())}>Add a book</button>
}

export default function App(): ReactNode {
  return (
    <Provider store={store}>
      <Basket />
      <AddButton />
    </Provider>
  )
}
