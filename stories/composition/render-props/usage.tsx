import type { ReactNode } from 'react'
import { Toggle } from 'react-pattern-catalog/patterns/toggle'

export default function App(): ReactNode {
  return (
    <Toggle>
      {({ on, toggle }) => (
        <p>
          <label>
            Wi-Fi password <input type={on ? 'text' : 'password'} />
          </label>
          <button onClick={toggle}>{on ? 'Hide' : 'Show'}</button>
        </p>
      )}
    </Toggle>
  )
}
