import { useRef, type ComponentType, type ReactNode } from 'react'
import type { TextFieldProps } from 'react-pattern-catalog/patterns/text-field'
import { Button } from '#src/ui/button'
import { Card, Row, Stack } from '#stories/support/demo/layout'

interface RenameProps extends TextFieldProps {
  TextField: ComponentType<TextFieldProps>
}

/** A parent that selects part of the text, which no prop could ask for. */
export function Rename({ TextField, ...props }: RenameProps): ReactNode {
  const input = useRef<HTMLInputElement>(null)

  function selectName(): void {
    if (!input.current) return
    const name = input.current.value.replace(/\.[^.]*$/, '')
    input.current.focus()
    input.current.setSelectionRange(0, name.length)
  }

  return (
    <Card>
      <Stack tight>
        <TextField {...props} ref={input} />
        <Row>
          <Button disabled={props.disabled} onClick={selectName}>
            Rename
          </Button>
        </Row>
      </Stack>
    </Card>
  )
}
