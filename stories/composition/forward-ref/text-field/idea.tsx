import { useId, type ComponentProps, type ReactNode } from 'react'

type Props = ComponentProps<'input'> & { label: string; hint: string }

// The other props, ref included, go to the input.
function TextField({ label, hint, ...props }: Props): ReactNode {
  const id = useId()
  return (
    <div>
      <label htmlFor={id}>{label}</label>
      <input {...props} id={id} aria-describedby={`${id}-hint`} />
      <p id={`${id}-hint`}>
        <small>{hint}</small>
      </p>
    </div>
  )
}

export default function App(): ReactNode {
  return (
    <>
      <TextField label="Name" hint="As on your passport." />
      <TextField label="Email" hint="For your ticket." type="email" />
    </>
  )
}
