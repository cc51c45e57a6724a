import { useState, type ReactNode } from 'react'
import { Toggle, type ToggleState } from 'react-pattern-catalog/patterns/toggle'
import { Button } from '#src/ui/button'
import { Input } from '#src/ui/input'
import { Row, Stack } from '#stories/support/demo/layout'

function usePasswordField({ on, toggle }: ToggleState): ReactNode {
  const [password, setPassword] = useState('')
  return (
    <Stack>
      <Input
        aria-label="Password"
        placeholder="Type a password"
        autoComplete="off"
        type={on ? 'text' : 'password'}
        value={password}
        onChange={(event) => setPassword(event.target.value)}
      />
      <Row>
        <Button onClick={toggle}>{on ? 'Hide' : 'Show'} password</Button>
      </Row>
    </Stack>
  )
}

export function DefinedInside(): ReactNode {
  return (
    <Toggle>
      {(state) => {
        // A new function on every render is a new type of component to React.
        function PasswordField(): ReactNode {
          return usePasswordField(state)
        }
        return <PasswordField />
      }}
    </Toggle>
  )
}

function PasswordField(state: ToggleState): ReactNode {
  return usePasswordField(state)
}

export function DefinedOutside(): ReactNode {
  return <Toggle>{(state) => <PasswordField {...state} />}</Toggle>
}
