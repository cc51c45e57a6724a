/** Like a spread, except that an `undefined` keeps its default. */
export function withDefaults<T extends object>(defaults: T, own: Partial<T> = {}): T {
  const given = Object.entries(own).filter(([, value]) => value !== undefined)
  return { ...defaults, ...Object.fromEntries(given) }
}
