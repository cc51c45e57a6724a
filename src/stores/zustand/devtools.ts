import type { DevtoolsOptions } from 'zustand/middleware'

export const DEVTOOLS: Omit<DevtoolsOptions, 'actionCreators'> = {
  name: 'Task board (zustand)',
  // Without this, the middleware is off in a production build.
  enabled: true,
  // A jump sends the state back as JSON, which has no Map, and is read with plain `JSON.parse`.
  serialize: {
    options: { refs: false },
    replacer: (_key: string, value: unknown) => (value instanceof Map ? [...value] : value),
    reviver: (key: string, value: unknown) =>
      key === 'rows' && Array.isArray(value) ? new Map<unknown, unknown>(value) : value,
  },
}
