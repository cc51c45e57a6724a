import { useState, type ReactNode } from 'react'
import { createPortal } from 'react-dom'

const card = { height: 38, padding: 8, border: '1px dashed' }
const hint = <p>Order by 16:00, and it arrives on the next working day.</p>

export default function App(): ReactNode {
  const [on, setOn] = useState(false)
  // Any DOM element will do. In an app it is usually document.body.
  const [outside, setOutside] = useState<Element | null>(null)
  return (
    <>
      <label>
        <input type="checkbox" onChange={() => setOn(!on)} /> Use a portal
      </label>
      <div style={{ ...card, overflow: 'hidden' }}>
        Oak desk lamp
        {on && outside ? createPortal(hint, outside) : hint}
      </div>
      <div ref={setOutside} />
    </>
  )
}
