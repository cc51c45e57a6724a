import { useState, type Ref } from 'react'
import { mergeRefs } from '../merge-refs'

type MergeRef<T> = (callerRef: Ref<T> | undefined) => Ref<T>

/**
 * `useMergedRefs` for a prop getter, which cannot call hooks. The same ref in gives the same ref
 * out: a new one on each render would loop for ever with a callback ref that sets state.
 */
export function useRefMerger<T>(ownRef: Ref<T>): MergeRef<T> {
  const [merged] = useState(() => new WeakMap<object, Ref<T>>())
  return (callerRef) => {
    if (!callerRef) return ownRef
    const ref = merged.get(callerRef) ?? mergeRefs(ownRef, callerRef)
    merged.set(callerRef, ref)
    return ref
  }
}
