import { useState, type ReactNode } from 'react'
import { CodeInput, type CodeInputProps } from 'react-pattern-catalog/patterns/code-input'
import { Button } from '#src/ui/button'
import { Card, Row, Stack, Text } from '#stories/support/demo/layout'

/** A form that leaves validating, collecting and resetting to the browser. */
export function NativeForm(props: CodeInputProps): ReactNode {
  const [sent, setSent] = useState<string>()
  return (
    <form action={(data) => setSent(JSON.stringify(Object.fromEntries(data)))}>
      <Card>
        <Stack tight>
          <CodeInput {...props} name="code" required />
          <Row>
            <Button type="submit" variant="primary">
              Send
            </Button>
            <Button type="reset">Reset</Button>
            <Text muted role="status">
              {sent && `Sent ${sent}`}
            </Text>
          </Row>
        </Stack>
      </Card>
    </form>
  )
}
