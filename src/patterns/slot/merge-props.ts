import { cx } from '../../lib/cx'

type Props = Record<string, unknown>
type Handler = (...args: unknown[]) => unknown

const isHandler = (name: string, value: unknown): value is Handler =>
  /^on[A-Z]/.test(name) && typeof value === 'function'

const isPrevented = (event: unknown): boolean =>
  typeof event === 'object' &&
  event !== null &&
  'defaultPrevented' in event &&
  !!event.defaultPrevented

function mergeProp(name: string, slotValue: unknown, childValue: unknown): unknown {
  if (isHandler(name, slotValue)) {
    // As in `onClick={canSave ? save : null}`.
    if (!isHandler(name, childValue)) return slotValue
    return (...args: unknown[]) => {
      childValue(...args)
      if (!isPrevented(args[0])) slotValue(...args)
    }
  }
  if (typeof slotValue === 'string' && (name === 'className' || name === 'aria-describedby')) {
    return typeof childValue === 'string' ? cx(slotValue, childValue) : slotValue
  }
  if (name === 'style' && typeof slotValue === 'object' && typeof childValue === 'object') {
    return { ...slotValue, ...childValue }
  }
  return childValue === undefined ? slotValue : childValue
}

export function mergeProps(slotProps: Props, childProps: Props): Props {
  const merged = Object.keys(childProps).map(
    (name) => [name, mergeProp(name, slotProps[name], childProps[name])] as const,
  )
  return { ...slotProps, ...Object.fromEntries(merged) }
}
