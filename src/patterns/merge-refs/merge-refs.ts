import { useMemo, type Ref, type RefCallback } from 'react'

function attach<T>(ref: Ref<T> | undefined, node: T | null): () => void {
  if (typeof ref === 'function') {
    const cleanup = ref(node)
    // React calls a ref with null only if it returned no cleanup. Do the same for each one.
    return typeof cleanup === 'function' ? cleanup : () => void ref(null)
  }
  if (ref) ref.current = node
  return () => {
    if (ref) ref.current = null
  }
}

/** One ref that sets several object or callback refs, and cleans each of them up. */
export function mergeRefs<T>(...refs: (Ref<T> | undefined)[]): RefCallback<T> {
  return (node) => {
    const cleanups = refs.map((ref) => attach(ref, node))
    return () => {
      for (const cleanup of cleanups) cleanup()
    }
  }
}

/** `mergeRefs` with a stable result, so that a render does not detach and attach the refs again. */
export function useMergedRefs<T>(a: Ref<T> | undefined, b: Ref<T> | undefined): RefCallback<T> {
  return useMemo(() => mergeRefs(a, b), [a, b])
}
