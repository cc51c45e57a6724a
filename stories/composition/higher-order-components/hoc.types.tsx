// Nothing runs this file. It fails `npm run typecheck` if a wrapped component's type goes wrong.
import { createRef, memo, type ComponentProps, type ReactNode } from 'react'
import { expectTypeOf } from 'vitest'
import { withPointer, type WithPointerProps } from 'react-pattern-catalog/patterns/pointer'
import { withAuth, type Auth } from 'react-pattern-catalog/patterns/with-auth'
import { withErrorBoundary } from 'react-pattern-catalog/patterns/with-error-boundary'
import { ClassField, Field, ForwardRefField, FunctionField, MemoField } from './fields'

declare const auth: Auth

export const stacked = [
  <FunctionField label="Name" ref={createRef<HTMLInputElement>()} />,
  // @ts-expect-error -- an injected prop is no longer the caller's to pass
  <FunctionField label="Name" auth={auth} />,
  // @ts-expect-error -- the component's own props are still required
  <FunctionField />,
  // @ts-expect-error -- and the ref keeps its type
  <FunctionField label="Name" ref={createRef<HTMLVideoElement>()} />,
]

expectTypeOf<keyof ComponentProps<typeof FunctionField>>().toEqualTypeOf<'label' | 'ref'>()
expectTypeOf<keyof ComponentProps<typeof MemoField>>().toEqualTypeOf<'label' | 'ref'>()
expectTypeOf<keyof ComponentProps<typeof ForwardRefField>>().toEqualTypeOf<
  'label' | 'ref' | 'key'
>()
expectTypeOf<keyof ComponentProps<typeof ClassField>>().toEqualTypeOf<'label' | 'ref' | 'key'>()

// @ts-expect-error -- a class's ref is its instance
export const classRef = <ClassField ref={createRef<HTMLInputElement>()} />

// Your statics stay, and React's do not.
expectTypeOf(ClassField.maxLength).toEqualTypeOf<number>()
expectTypeOf(ClassField).not.toHaveProperty('defaultProps')
expectTypeOf(withPointer(memo(Field))).not.toHaveProperty('type')

// A union of props stays a union.
declare function Marker(
  props: WithPointerProps & ({ shape: 'dot' } | { shape: 'ring'; radius: number }),
): ReactNode
const TrackedMarker = withPointer(Marker)
export const markers = [
  <TrackedMarker shape="ring" radius={4} />,
  // @ts-expect-error -- a ring needs a radius
  <TrackedMarker shape="ring" />,
]

// A component need not take the injected prop, but may not give that name another type.
declare function Banner(props: { text: string }): ReactNode
declare function Login(props: { auth: 'basic' | 'digest' }): ReactNode
expectTypeOf(withAuth(Banner)).parameter(0).toEqualTypeOf<{ text: string }>()
// @ts-expect-error -- its `auth` is not ours
withAuth(Login)

// @ts-expect-error -- reset keys are picked from the component's own props
withErrorBoundary(Banner, { resetKeys: (props: { url: string }) => [props.url] })
