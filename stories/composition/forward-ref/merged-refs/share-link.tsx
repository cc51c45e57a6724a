import { useRef, type ReactNode } from 'react'
import { useMergedRefs } from 'react-pattern-catalog/patterns/merge-refs'
import { TextField, type TextFieldProps } from 'react-pattern-catalog/patterns/text-field'
import { Button } from '#src/ui/button'
import { Row, Stack } from '#stories/support/demo/layout'

/** Uses its own ref to the input, and also forwards its caller's ref to it. */
export function ShareLink({ ref, ...props }: TextFieldProps): ReactNode {
  const input = useRef<HTMLInputElement>(null)
  const merged = useMergedRefs(ref, input)

  function selectLink(): void {
    input.current?.focus()
    input.current?.select()
  }

  return (
    <Stack tight>
      <TextField {...props} ref={merged} readOnly />
      <Row>
        <Button onClick={selectLink}>Select link</Button>
      </Row>
    </Stack>
  )
}
