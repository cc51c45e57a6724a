/** Serialises plain data. Throws for a file, a map or a buffer, which JSON cannot tell apart. */
export function cacheKey(input: unknown): string {
  return JSON.stringify(input, (_, value: unknown) => {
    // JSON would throw on a bigint, and turn NaN and Infinity into null.
    if (typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value))) {
      return { [`$${typeof value}`]: String(value) }
    }
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value
    // `Object.groupBy` gives an object with no prototype.
    if ((Object.getPrototypeOf(value) ?? Object.prototype) === Object.prototype) return value
    const kind = Object.prototype.toString.call(value).slice('[object '.length, -1)
    throw new Error(`useWorker cannot compare an input that holds a ${kind}. Pass a "key".`)
  })
}
