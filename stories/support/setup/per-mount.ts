import type { StoryContext } from 'storybook/internal/types'

/** The part of a story's context that the helpers need. */
export type MountContext = Pick<StoryContext, 'abortSignal' | 'globals' | 'tags' | 'viewMode'> & {
  playFunction?: unknown
}

// Storybook makes a new context for each change of args, but a new signal only for a new mount.
const cleanUps = new WeakMap<AbortSignal, (() => void)[]>()

/** Runs `cleanUp` after the story has been unmounted or restarted. */
export function onMountEnd(context: MountContext, cleanUp: () => void): void {
  const list = cleanUps.get(context.abortSignal) ?? []
  cleanUps.set(context.abortSignal, [...list, cleanUp])
  context.abortSignal.addEventListener('abort', () => endMount(context))
}

export function endMount({ abortSignal }: MountContext): void {
  const list = cleanUps.get(abortSignal) ?? []
  cleanUps.delete(abortSignal)
  for (const cleanUp of list) cleanUp()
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
