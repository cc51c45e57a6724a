const JSON_TOKEN = /"(?:[^"\\]|\\.)*"|[{}[\],]|[^"{}[\],]+|"/g

/**
 * Masks secrets in JSON inside a string. Redux Toolkit writes whole arguments into cache keys, and
 * whole actions into error messages.
 */
function maskJson(text: string, isSecret: (name: string) => boolean): string {
  const field = [...text.matchAll(/"([^"]+)"\s*:\s*/g)].find(([, name = '']) => isSecret(name))
  if (!field) return text

  const start = field.index + field[0].length
  let end = start
  let depth = 0
  for (const [token] of text.slice(start).matchAll(JSON_TOKEN)) {
    if (depth === 0 && /^[,}\]]$/.test(token)) break
    if (token === '{' || token === '[') depth++
    if (token === '}' || token === ']') depth--
    end += token.length
  }
  return `${text.slice(0, start)}"[secret]"${maskJson(text.slice(end), isSecret)}`
}

/** A copy that is safe for `JSON.stringify`, without the named fields at any depth, in any case. */
export function withoutSecrets(root: unknown, secrets: readonly string[]): unknown {
  const hidden = new Set(secrets.map((name) => name.toLowerCase()))
  const isSecret = (name: unknown): boolean =>
    typeof name === 'string' && hidden.has(name.toLowerCase())

  function copy(value: unknown, parents: unknown[]): unknown {
    if (typeof value === 'string') return maskJson(value, isSecret)
    if (typeof value === 'bigint') return String(value)
    if (typeof value === 'function') return '[function]'
    if (typeof value !== 'object' || value === null || value instanceof Date) return value
    if (parents.includes(value)) return '[circular]'

    const path = [...parents, value]
    if (Array.isArray(value) || value instanceof Set) {
      const items = Array.from<unknown>(value)
      // Headers often come as pairs.
      if (items.length === 2 && isSecret(items[0])) return [items[0], '[secret]']
      return items.map((item) => copy(item, path))
    }
    const fields: [unknown, unknown][] = value instanceof Map ? [...value] : Object.entries(value)
    return Object.fromEntries(
      fields
        .filter(([name]) => !isSecret(name))
        .map(([name, field]) => [maskJson(String(name), isSecret), copy(field, path)]),
    )
  }
  return copy(root, [])
}
