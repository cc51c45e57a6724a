/** What CPU profiles showed. A cause appears on the scorecard only while a run misses its target. */
export const CAUSES: { stores: string[]; targets: string[]; cause: string }[] = [
  {
    stores: ['context-reducer'],
    targets: ['rows'],
    cause:
      'Context has no selectors, so the component that subscribes for each row re-renders. The memoised view inside it re-renders only for the row that changed.',
  },
  {
    stores: ['redux-thunk', 'redux-saga', 'zustand'],
    targets: ['burst', 'burst-growth'],
    cause:
      'Each update derives the rows again, runs every row’s selector and makes React render at once. The baseline’s updates wait in React’s queue and share one render.',
  },
  {
    stores: ['redux-toolkit'],
    targets: ['burst', 'burst-growth'],
    cause:
      'Subscribers are notified once per frame, but Immer copies the whole table of entities for each update.',
  },
  {
    stores: ['rtk-query'],
    targets: ['burst'],
    cause:
      'Subscribers are notified once per frame, but each update still passes through the middleware, Immer and every matcher.',
  },
  {
    stores: ['tanstack-query'],
    targets: ['load', 'toggle', 'filter', 'burst', 'burst-growth'],
    cause:
      'Each row has a query observer and a subscription to the mutation cache. They are made as it mounts, and each works out a new result for every update.',
  },
  {
    stores: ['jotai'],
    targets: ['load', 'toggle', 'burst', 'burst-growth', 'toggle-growth'],
    cause:
      'Each row’s atom derives from the one atom of all rows, so every update recomputes them all and allocates a new record of dependencies for each.',
  },
]
