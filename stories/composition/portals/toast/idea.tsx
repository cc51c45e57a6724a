import { useEffect, useState, type ReactNode } from 'react'
import { createPortal } from 'react-dom'

const corner = { position: 'fixed', right: 16, bottom: 0 } as const
const look = { background: 'CanvasText', color: 'Canvas', font: 'menu' }

export default function App(): ReactNode {
  const [message, setMessage] = useState('')
  useEffect(() => {
    const timer = setTimeout(() => setMessage(''), 3000)
    return () => clearTimeout(timer)
  }, [message])

  return (
    <>
      <button onClick={() => setMessage('Draft saved.')}>Save</button>
      <button onClick={() => setMessage('Message sent.')}>Send</button>
      {createPortal(
        // Screen readers announce whatever appears in a status.
        <div role="status" style={corner}>
          {message && <p style={{ ...look, padding: 16 }}>{message}</p>}
        </div>,
        document.body,
      )}
    </>
  )
}
