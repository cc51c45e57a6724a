import { useState, type Ref, type RefObject } from 'react'
import { mergeRefs } from '../merge-refs'

type Share<T> = (theirs: Ref<T> | undefined) => Ref<T>

/**
 * `useMergedRefs` for a prop getter, which cannot call hooks. The same ref in gives the same ref
 * out: a new one on each render would loop for ever with a callback ref that sets state.
 */
export function useSharedRef<T>(ours: RefObject<T | null>): Share<T> {
  const [merged] = useState(() => new WeakMap<object, Ref<T>>())
  return (theirs) => {
    if (!theirs) return ours
    const ref = merged.get(theirs) ?? mergeRefs(ours, theirs)
    merged.set(theirs, ref)
    return ref
  }
}
