import type { StoryContext } from 'storybook/internal/types'

/** The part of a story's context that the helpers need. */
export type MountContext = Pick<StoryContext, 'abortSignal' | 'globals' | 'tags' | 'viewMode'> & {
  playFunction?: unknown
}

// Storybook makes a new context for each change of args, but a new signal only for a new mount.
const cleanups = new WeakMap<AbortSignal, (() => void)[]>()

/** Runs `cleanup` after the story has been unmounted or restarted. */
export function onMountEnd(context: MountContext, cleanup: () => void): void {
  const list = cleanups.get(context.abortSignal) ?? []
  cleanups.set(context.abortSignal, [...list, cleanup])
  context.abortSignal.addEventListener('abort', () => endMount(context))
}

export function endMount({ abortSignal }: MountContext): void {
  const list = cleanups.get(abortSignal) ?? []
  cleanups.delete(abortSignal)
  for (const cleanup of list) cleanup()
}

/** A value that `render`, `beforeEach` and `play` share for as long as the story stays mounted. */
export function perMount<T>(create: (context: MountContext) => T): (context: MountContext) => T {
  const values = new WeakMap<AbortSignal, T>()
  return (context) => {
    const value = values.get(context.abortSignal) ?? create(context)
    values.set(context.abortSignal, value)
    return value
  }
}
