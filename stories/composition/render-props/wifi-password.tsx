import { useId, type ReactNode } from 'react'
import { Toggle, type ToggleProps } from 'react-pattern-catalog/patterns/toggle'
import { Button } from '#src/ui/button'
import { Input, Label } from '#src/ui/input'
import { Card, Row, Stack } from '#stories/support/demo/layout'

export function WifiPassword(props: Omit<ToggleProps, 'children'>): ReactNode {
  const id = useId()
  return (
    <Card>
      <Toggle {...props}>
        {({ on, toggle }) => (
          <Stack tight>
            <Row spread>
              <Label htmlFor={id}>Wi-Fi password</Label>
              <Button variant="ghost" size="sm" onClick={toggle}>
                {on ? 'Hide' : 'Show'}
              </Button>
            </Row>
            <Input id={id} type={on ? 'text' : 'password'} defaultValue="tulip-ferry-48" />
          </Stack>
        )}
      </Toggle>
    </Card>
  )
}
