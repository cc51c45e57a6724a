import { useState, type ReactNode } from 'react'

export default function App(): ReactNode {
  const [code, setCode] = useState('SPRING')
  return (
    <>
      <label>
        Uncontrolled
        <input defaultValue="SPRING" />
      </label>
      <label>
        Controlled
        <input
          value={code}
          onChange={(event) => setCode(event.target.value)}
        />
      </label>
      {/* Only the controlled value is in state, to read and to set. */}
      <p>{code.length} characters</p>
      <button onClick={() => setCode('')}>Clear</button>
    </>
  )
}
