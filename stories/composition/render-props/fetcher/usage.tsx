import type { ReactNode } from 'react'
import * as v from 'valibot'
import { Fetcher } from 'react-pattern-catalog/patterns/fetcher'

const Trains = v.array(v.object({ id: v.number(), time: v.string(), to: v.string() }))

export default function App(): ReactNode {
  return (
    <Fetcher url="/api/departures" schema={Trains}>
      {(state) => {
        if (state.status === 'loading') return <p role="status">Loading departures…</p>
        if (state.status === 'error') {
          return (
            <p role="alert">
              {state.message} <button onClick={state.reload}>Try again</button>
            </p>
          )
        }
        // TypeScript allows `data` only once `status` has been checked.
        if (state.data.length === 0) return <p>No trains leave in the next hour.</p>
        return (
          <ul>
            {state.data.map(({ id, time, to }) => (
              <li key={id}>
                {time} to {to}
              </li>
            ))}
          </ul>
        )
      }}
    </Fetcher>
  )
}
