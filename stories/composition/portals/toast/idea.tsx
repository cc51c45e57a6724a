import { useEffect, useState, type ReactNode } from 'react'
import { createPortal } from 'react-dom'

const corner = { position: 'fixed', right: 16, bottom: 0 } as const
const look = { background: 'CanvasText', color: 'Canvas', font: 'menu' }

export default function App(): ReactNode {
  const [toast, show] = useState<{ text: string }>()
  useEffect(() => {
    const timer = setTimeout(() => show(undefined), 3000)
    return () => clearTimeout(timer)
  }, [toast])

  return (
    <>
      <button onClick={() => show({ text: 'Draft saved.' })}>Save</button>
      <button onClick={() => show({ text: 'Message sent.' })}>Send</button>
      {createPortal(
        // Screen readers announce whatever appears in a status.
        <div role="status" style={corner}>
          {toast && <p style={{ ...look, padding: 16 }}>{toast.text}</p>}
        </div>,
        document.body,
      )}
    </>
  )
}
