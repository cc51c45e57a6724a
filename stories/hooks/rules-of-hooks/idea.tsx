import { useState, type ReactNode } from 'react'

export default function App(): ReactNode {
  const [isGift, setIsGift] = useState(false)
  // Move this line below the `if`, then press the button.
  const [note, setNote] = useState('Enjoy!')

  if (!isGift) {
    return <button onClick={() => setIsGift(true)}>Add a note</button>
  }
  return (
    <label>
      Gift note
      <input value={note} onChange={(e) => setNote(e.target.value)} />
    </label>
  )
}
