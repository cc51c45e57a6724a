import { Component, createRef, forwardRef, memo, type ReactNode, type Ref } from 'react'
import { withPointer, type WithPointerProps } from 'react-pattern-catalog/patterns/pointer'
import { withAuth, type WithAuthProps } from 'react-pattern-catalog/patterns/with-auth'
import { withErrorBoundary } from 'react-pattern-catalog/patterns/with-error-boundary'
import { Input, Label } from '#src/ui/input'
import { Stack, Text } from '#stories/support/demo/layout'

export interface FieldProps extends WithAuthProps, WithPointerProps {
  label: string
}

/** Shows something from its caller and from each HOC, so that a lost prop would be seen. */
export function Field({
  label,
  auth,
  pointer,
  ref,
}: FieldProps & { ref?: Ref<HTMLInputElement> }): ReactNode {
  return (
    <Stack
      tight
      role="group"
      aria-label={label}
      {...pointer.getSurfaceProps({ style: { touchAction: 'auto' } })}
    >
      <Label>
        <Stack tight>
          {label}
          <Input ref={ref} defaultValue={auth.user.name} />
        </Stack>
      </Label>
      <Text muted>The pointer is {pointer.status}</Text>
    </Stack>
  )
}

export const FunctionField = withErrorBoundary(withAuth(withPointer(Field)))

export const MemoField = withPointer(withAuth(memo(Field)))

export const ForwardRefField = withAuth(
  withPointer(
    forwardRef<HTMLInputElement, FieldProps>(function ForwardedField(props, ref) {
      return <Field {...props} ref={ref} />
    }),
  ),
)

export class LegacyField extends Component<FieldProps> {
  static defaultProps = { label: 'Class' }
  static maxLength = 40
  input = createRef<HTMLInputElement>()

  focus(): void {
    this.input.current?.focus()
  }

  override render(): ReactNode {
    return <Field {...this.props} ref={this.input} />
  }
}

export const ClassField = withAuth(withPointer(withErrorBoundary(LegacyField)))
