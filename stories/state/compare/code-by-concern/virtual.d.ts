declare module 'virtual:concerns' {
  /** By store, then by concern. See `.storybook/plugins/source-plugin.ts`. */
  const concerns: Record<string, Record<string, import('#bench/stores/concerns').ConcernCode>>
  export default concerns
}
