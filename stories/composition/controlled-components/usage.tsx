import { useState, type ReactNode } from 'react'
import { Slot, type SlotProps } from 'react-pattern-catalog/patterns/slot'
import { useToggle, type ToggleOptions } from 'react-pattern-catalog/patterns/toggle'

function Checkbox({ label, ...options }: ToggleOptions & { label: string }): ReactNode {
  const { on, toggle } = useToggle(options)
  return (
    <label>
      <input type="checkbox" checked={on} onChange={toggle} /> {label}
    </label>
  )
}

type PillProps = SlotProps<HTMLButtonElement> & { asChild?: boolean }

// With asChild, its child gets the props and no button is rendered.
function Pill({ asChild, ...props }: PillProps): ReactNode {
  const Element = asChild ? Slot : 'button'
  return <Element style={{ border: '1px solid', borderRadius: 16, padding: 8 }} {...props} />
}

export default function App(): ReactNode {
  const [delivery, setDelivery] = useState(false)
  return (
    <>
      <Checkbox label="Open to offers" defaultValue={true} />
      <Checkbox label="I can deliver" value={delivery} onValueChange={setDelivery} />
      <p>{delivery ? '€85 with delivery' : '€80, collection only'}</p>
      <Pill asChild>
        <a href="#seller">About the seller</a>
      </Pill>
    </>
  )
}
