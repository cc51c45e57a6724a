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

function mergeProp(name: string, ours: unknown, theirs: unknown): unknown {
  if (isHandler(name, ours) && isHandler(name, theirs)) {
    return (...args: unknown[]) => {
      theirs(...args)
      if (!isPrevented(args[0])) ours(...args)
    }
  }
  if (typeof ours === 'string' && (name === 'className' || name === 'aria-describedby')) {
    return typeof theirs === 'string' ? cx(ours, theirs) : ours
  }
  if (name === 'style' && typeof ours === 'object' && typeof theirs === 'object') {
    return { ...ours, ...theirs }
  }
  return theirs === undefined ? ours : theirs
}

export function mergeProps(ours: Props, theirs: Props): Props {
  const merged = Object.keys(theirs).map(
    (name) => [name, mergeProp(name, ours[name], theirs[name])] as const,
  )
  return { ...ours, ...Object.fromEntries(merged) }
}
