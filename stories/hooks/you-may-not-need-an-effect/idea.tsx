import { useState, type ReactNode } from 'react'

export default function App(): ReactNode {
  const [title, setTitle] = useState('Night trains')
  // No second state, and no effect to keep it up to date.
  const slug = title.trim().toLowerCase().replace(/\s+/g, '-')
  return (
    <>
      <label>
        Title
        <input value={title} onChange={(e) => setTitle(e.target.value)} />
      </label>
      <p>/blog/{slug}</p>
    </>
  )
}
