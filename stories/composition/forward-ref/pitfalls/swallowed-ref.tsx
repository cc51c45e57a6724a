import { useRef, useState, type ComponentType, type ReactNode } from 'react'
import { TextField, type TextFieldProps } from 'react-pattern-catalog/patterns/text-field'
import { Button } from '#src/ui/button'
import { Row, Stack, Text } from '#stories/support/demo/layout'

// The props type includes `ref`, so this compiles, but the ref is never passed on.
export function BrokenEmailField({ label, error, defaultValue }: TextFieldProps): ReactNode {
  return <TextField type="email" label={label} error={error} defaultValue={defaultValue} />
}

// In React 19 the ref is one of the props, so it travels with the rest.
export function FixedEmailField(props: TextFieldProps): ReactNode {
  return <TextField type="email" {...props} />
}

export function Newsletter({
  EmailField,
}: {
  EmailField: ComponentType<TextFieldProps>
}): ReactNode {
  const email = useRef<HTMLInputElement>(null)
  const [refValue, setRefValue] = useState<string>()

  function edit(): void {
    email.current?.focus()
    setRefValue(email.current ? 'the input' : 'null')
  }

  return (
    <Stack tight>
      <EmailField ref={email} label="Email" defaultValue="amara@example.org" />
      <Row>
        <Button onClick={edit}>Change address</Button>
        <Text muted role="status">
          {refValue && `The ref is ${refValue}.`}
        </Text>
      </Row>
    </Stack>
  )
}
