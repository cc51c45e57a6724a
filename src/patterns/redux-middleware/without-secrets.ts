// A string may lack its closing quote, as in a message that was cut short.
const JSON_TOKEN = /"(?:[^"\\]|\\[^])*"?|[{}[\],]|[^"{}[\],]+/y
// In JSON that is itself inside a JSON string, the quotes are escaped.
const FIELD_NAME = /"([^"\\]+)\\*"\s*:\s*/g

/** Where the JSON value that begins at `start` ends. */
function endOfValue(text: string, start: number): number {
  let end = start
  let depth = 0
  for (;;) {
    JSON_TOKEN.lastIndex = end
    const token = JSON_TOKEN.exec(text)?.[0]
    if (!token || (depth === 0 && /^[,}\]]$/.test(token))) return end
    if (token === '{' || token === '[') depth++
    if (token === '}' || token === ']') depth--
    end += token.length
  }
}

/**
 * Masks secrets in JSON inside a string, in one pass. Redux Toolkit writes whole arguments into
 * cache keys, and whole actions into error messages.
 */
function maskJson(text: string, isSecret: (name: string) => boolean): string {
  let masked = ''
  let copied = 0
  for (const { 0: field, 1: name = '', index } of text.matchAll(FIELD_NAME)) {
    if (index < copied || !isSecret(name)) continue
    const start = index + field.length
    masked += `${text.slice(copied, start)}"[secret]"`
    copied = endOfValue(text, start)
  }
  return masked + text.slice(copied)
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
