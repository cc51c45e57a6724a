import { useRef, useState, type ReactNode, type SyntheticEvent } from 'react'
import { TextField, type TextFieldProps } from 'react-pattern-catalog/patterns/text-field'
import 'react-pattern-catalog/styles.css'

// The ref is one of the props, so spreading them forwards it.
function EmailField(props: TextFieldProps): ReactNode {
  return <TextField type="email" autoComplete="email" {...props} />
}

export default function App(): ReactNode {
  const email = useRef<HTMLInputElement>(null)
  const [error, setError] = useState<string>()

  function submit(event: SyntheticEvent): void {
    event.preventDefault()
    const message = email.current?.validationMessage
    setError(message)
    if (message) email.current?.focus()
  }

  return (
    // With this method, a submit before hydration does not reload the page or put fields in the URL.
    <form method="dialog" noValidate onSubmit={submit}>
      <EmailField ref={email} label="Email" required error={error} />
      <button>Check address</button>
    </form>
  )
}
