interface Cause {
  stores: string[]
  /** Ids from `TARGETS`, such as `live` or `burst/moreRows`, or else `rows` or `leaks`. */
  targets: string[]
  cause: string
}

/** What CPU profiles showed. A cause appears in `docs/benchmark.md` only while a run misses its target. */
export const CAUSES: Cause[] = [
  {
    stores: ['redux-toolkit'],
    targets: ['burst'],
    cause:
      'Each update goes through Immer’s drafts and is compared with the task that it replaces. Those and garbage collection lead the profile.',
  },
  {
    stores: ['rtk-query'],
    targets: ['live'],
    cause:
      '`updateQueryData` copies the page once to make its patches, and again to apply them. Garbage collection and those copies lead the profile.',
  },
  {
    stores: ['tanstack-query'],
    targets: ['live'],
    cause:
      'One observer hands the rows down by context, so every row’s hook runs, and structural sharing compares the whole page. An observer in each row was no faster here, and several times slower on a toggle.',
  },
  {
    stores: ['tanstack-query'],
    targets: ['leaks'],
    cause:
      'Each settled mutation starts a one-second `gcTime` timer, and the count is taken before the last of them have fired. None is left 1.5 s later.',
  },
]
