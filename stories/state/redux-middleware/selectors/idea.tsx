import { useState, type ReactNode } from 'react'
import { createSelector } from 'reselect'

const initialState = { fares: [21, 33], note: '' }

// The second function runs again only when `fares` is a new array.
const selectTotal = createSelector(
  [(state: typeof initialState) => state.fares],
  (fares) => fares.reduce((sum, fare) => sum + fare, 0),
)

export default function App(): ReactNode {
  const [state, setState] = useState(initialState)
  const setNote = (note: string): void => setState({ ...state, note })
  const add = (): void => setState({ ...state, fares: [...state.fares, 5] })
  return (
    <>
      <input placeholder="Note" onChange={(e) => setNote(e.target.value)} />
      <button onClick={add}>Add a £5 fare</button>
      <p>Total: £{selectTotal(state)}</p>
      <p>Times computed: {selectTotal.recomputations()}</p>
    </>
  )
}
