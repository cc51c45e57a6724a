import { useState, type ComponentProps, type ReactNode } from 'react'

const CITIES = ['Berlin', 'Lima', 'Lisbon', 'Nairobi', 'Paris']

type Getter = () => ComponentProps<'input'>
type Render = (getInputProps: Getter, matches: string[]) => ReactNode

// A prop getter returns the props that make your element work.
function Combobox({ children }: { children: Render }): ReactNode {
  const [text, setText] = useState('Li')
  return children(
    () => ({ value: text, onChange: (e) => setText(e.target.value) }),
    CITIES.filter((c) => c.toLowerCase().includes(text.toLowerCase())),
  )
}

export default function App(): ReactNode {
  return (
    <Combobox>
      {(getInputProps, matches) => (
        <>
          <input aria-label="City" {...getInputProps()} />
          <p>{matches.join(', ') || 'No city matches.'}</p>
        </>
      )}
    </Combobox>
  )
}
