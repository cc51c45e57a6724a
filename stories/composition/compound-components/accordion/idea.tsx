import { useState, type ReactNode } from 'react'

const SECTIONS = [
  { title: 'Delivery', text: 'It arrives on the next working day.' },
  { title: 'Returns', text: 'Send it back within 30 days.' },
]

export default function App(): ReactNode {
  // One value for all sections, so opening one closes the other.
  const [open, setOpen] = useState<string | null>('Delivery')
  return SECTIONS.map(({ title, text }) => (
    <div key={title}>
      <h3>
        <button
          aria-expanded={title === open}
          onClick={() => setOpen(title === open ? null : title)}
        >
          {title}
        </button>
      </h3>
      <p hidden={title !== open}>{text}</p>
    </div>
  ))
}
