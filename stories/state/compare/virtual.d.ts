declare module 'virtual:concerns' {
  /** By store, then by concern. See `scripts/source-plugin.ts`. */
  const concerns: Record<string, Record<string, import('../support/concerns').ConcernCode>>
  export default concerns
}
