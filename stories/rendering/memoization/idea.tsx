import { memo, useState, type ReactNode } from 'react'

function Row({ name }: { name: string }): ReactNode {
  const time = new Date().toLocaleTimeString('en-GB')
  return <p>{`${name} row: ${time}`}</p>
}

// React skips this one while its props stay the same.
const MemoRow = memo(Row)

export default function App(): ReactNode {
  const [count, setCount] = useState(0)
  return (
    <>
      <button onClick={() => setCount(count + 1)}>Clicks: {count}</button>
      <p>Last rendered at</p>
      <Row name="Plain" />
      <MemoRow name="Memo" />
    </>
  )
}
