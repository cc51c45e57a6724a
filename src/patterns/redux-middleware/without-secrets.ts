/** A copy that is safe for `JSON.stringify`, without the named fields at any depth, in any case. */
export function withoutSecrets(root: unknown, secrets: readonly string[]): unknown {
  const hidden = new Set(secrets.map((name) => name.toLowerCase()))

  function copy(value: unknown, parents: unknown[]): unknown {
    if (typeof value === 'bigint') return String(value)
    if (typeof value === 'function') return '[function]'
    if (typeof value !== 'object' || value === null || value instanceof Date) return value
    if (parents.includes(value)) return '[circular]'

    const path = [...parents, value]
    if (Array.isArray(value) || value instanceof Set) {
      return Array.from<unknown>(value).map((item) => copy(item, path))
    }
    const fields: [unknown, unknown][] = value instanceof Map ? [...value] : Object.entries(value)
    return Object.fromEntries(
      fields
        .filter(([name]) => !hidden.has(String(name).toLowerCase()))
        .map(([name, field]) => [String(name), copy(field, path)]),
    )
  }
  return copy(root, [])
}
