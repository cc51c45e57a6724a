const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null

/** One line for each value that is not the same in both. */
export function differences(saved: unknown, measured: unknown, path: string[] = []): string[] {
  if (isRecord(saved) && isRecord(measured)) {
    const keys = [...new Set([...Object.keys(saved), ...Object.keys(measured)])]
    return keys.flatMap((key) => differences(saved[key], measured[key], [...path, key]))
  }
  if (saved === measured) return []
  const format = (value: unknown): string =>
    value === undefined ? 'nothing' : JSON.stringify(value)
  return [`${path.join('.')}: saved ${format(saved)}, measured ${format(measured)}`]
}
