interface Cause {
  stores: string[]
  /** Ids from `TARGETS`, such as `live` or `burst/moreRows`, or else `rows` or `leaks`. */
  targets: string[]
  cause: string
}

/** What CPU profiles showed. A cause appears in `docs/benchmark.md` only while a run misses its target. */
export const CAUSES: Cause[] = []
