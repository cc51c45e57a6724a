import { useRef, type ReactNode } from 'react'
import { Button } from '#src/ui/button'
import { Card, Columns, Row } from '#stories/support/demo/layout'
import { ClassField, ForwardRefField, FunctionField, MemoField, type LegacyField } from './fields'

function Example({
  onFocusClick,
  children,
}: {
  onFocusClick: () => void
  children: ReactNode
}): ReactNode {
  return (
    <Card>
      {children}
      <Row>
        <Button size="sm" onClick={onFocusClick}>
          Focus through the ref
        </Button>
      </Row>
    </Card>
  )
}

/** Each kind of component, under a stack of HOCs. */
export function StackedFields(): ReactNode {
  const plain = useRef<HTMLInputElement>(null)
  const memoised = useRef<HTMLInputElement>(null)
  const forwarded = useRef<HTMLInputElement>(null)
  const instance = useRef<LegacyField>(null)
  return (
    <Columns>
      <Example onFocusClick={() => plain.current?.focus()}>
        <FunctionField label="Function" ref={plain} />
      </Example>
      <Example onFocusClick={() => memoised.current?.focus()}>
        <MemoField label="memo" ref={memoised} />
      </Example>
      <Example onFocusClick={() => forwarded.current?.focus()}>
        <ForwardRefField label="forwardRef" ref={forwarded} />
      </Example>
      <Example onFocusClick={() => instance.current?.focus()}>
        <ClassField ref={instance} />
      </Example>
    </Columns>
  )
}
