/** Plain data as JSON. A file, a map or a buffer would give `{}`, and match every other. */
export function keyOf(input: unknown): string {
  return JSON.stringify(input, (_, value: unknown) => {
    // JSON would throw on the first, and turn the others into null.
    if (typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value))) {
      return { [`$${typeof value}`]: String(value) }
    }
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value
    if (Object.getPrototypeOf(value) === Object.prototype) return value
    const kind = Object.prototype.toString.call(value).slice('[object '.length, -1)
    throw new Error(`useWorker cannot compare an input that holds a ${kind}. Pass a "key".`)
  })
}
