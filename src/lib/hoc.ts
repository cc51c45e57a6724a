import type { ExoticComponent, JSX, ReactNode, RefAttributes } from 'react'

// Statics that React or JavaScript define. They must not be copied to a wrapper.
const RESERVED = [
  'arguments',
  'caller',
  'length',
  'name',
  'prototype',
  'childContextTypes',
  'contextType',
  'contextTypes',
  'defaultProps',
  'displayName',
  'getDerivedStateFromError',
  'getDerivedStateFromProps',
  'propTypes',
] as const
// The internal fields of the objects that memo, forwardRef and lazy return.
const INTERNAL = [
  '$$typeof',
  'compare',
  'render',
  'type',
  '_init',
  '_payload',
  '_debugInfo',
] as const

type Statics<C> = Omit<
  C,
  (typeof RESERVED)[number] | (C extends ExoticComponent<never> ? (typeof INTERNAL)[number] : never)
>

export type AnyComponent = ((props: never) => unknown) | (new (props: never) => unknown)

/** What JSX accepts for `C`. A class also takes a ref to its instance. */
export type PropsOf<C> = C extends new (props: infer P) => infer Instance
  ? JSX.LibraryManagedAttributes<C, P> & RefAttributes<Instance>
  : C extends (props: infer P) => unknown
    ? P
    : never

/** `Omit`, for each member of a union in turn. The plain one would merge them. */
type Without<P, Key extends PropertyKey> = P extends unknown ? Omit<P, Key> : never

/** `C` after wrapping: the same statics, and the same props less the injected ones. */
export type Wrapped<C, Injected = object> = Statics<C> & {
  (props: Without<PropsOf<C>, keyof Injected>): ReactNode
  displayName: string
}

/** `C`, unless it gives an injected prop an incompatible type. */
export type Accepting<C, Injected> = C &
  (Injected extends Pick<PropsOf<C>, keyof PropsOf<C> & keyof Injected> ? unknown : never)

function nameOf(component: unknown): string {
  if (typeof component !== 'function' && (typeof component !== 'object' || !component)) return ''
  if ('displayName' in component && typeof component.displayName === 'string') {
    return component.displayName
  }
  if (typeof component === 'function') return component.name
  // memo and forwardRef have no name of their own.
  if ('type' in component) return nameOf(component.type)
  return 'render' in component ? nameOf(component.render) : ''
}

function copyStatics(wrapper: object, source: object | null): void {
  if (!source || source === Function.prototype || source === Object.prototype) return
  const skipped: readonly PropertyKey[] =
    typeof source === 'function' ? RESERVED : [...RESERVED, ...INTERNAL]

  // Not Object.assign, which misses a class's static methods and all that it inherits.
  for (const key of Reflect.ownKeys(source)) {
    if (skipped.includes(key) || Object.hasOwn(wrapper, key)) continue
    Object.defineProperty(wrapper, key, { ...Object.getOwnPropertyDescriptor(source, key) })
  }
  copyStatics(wrapper, Reflect.getPrototypeOf(source))
}

/** Gives a wrapper the statics of the component inside it, and a name such as `withAuth(Inbox)`. */
export function finishHoc<W extends object>(hocName: string, wrapper: W, component: object): W {
  copyStatics(wrapper, component)
  return Object.assign(wrapper, { displayName: `${hocName}(${nameOf(component) || 'Anonymous'})` })
}
