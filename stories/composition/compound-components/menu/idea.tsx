import { useState, type ReactNode } from 'react'

export default function App(): ReactNode {
  const [open, setOpen] = useState(false)
  const [chosen, setChosen] = useState('none')
  function choose(action: string): void {
    setChosen(action)
    setOpen(false)
  }
  return (
    <>
      <button aria-expanded={open} onClick={() => setOpen(!open)}>
        Actions
      </button>
      {open && (
        <div>
          <button onClick={() => choose('Download')}>Download</button>
          <button onClick={() => choose('Archive')}>Archive</button>
        </div>
      )}
      <p role="status">Last action: {chosen}</p>
    </>
  )
}
