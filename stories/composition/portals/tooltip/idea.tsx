import { useState, type ReactNode, type SyntheticEvent } from 'react'
import { createPortal } from 'react-dom'

const look = { background: 'CanvasText', color: 'Canvas', font: 'menu' }

function Tooltip({ under }: { under: Element }): ReactNode {
  const { bottom: top, left } = under.getBoundingClientRect()
  const box = { position: 'fixed', top, left, padding: 8 } as const
  return createPortal(
    <p id="tip" role="tooltip" style={{ ...look, ...box }}>
      Kept for 30 days
    </p>,
    document.body,
  )
}

export default function App(): ReactNode {
  const [anchor, setAnchor] = useState<Element>()
  const show = (event: SyntheticEvent) => setAnchor(event.currentTarget)
  const hide = () => setAnchor(undefined)
  const hover = { onMouseEnter: show, onMouseLeave: hide }
  return (
    <span {...hover} onFocus={show} onBlur={hide}>
      <button aria-describedby="tip">Delete</button>
      {anchor && <Tooltip under={anchor} />}
    </span>
  )
}
