/** About 1, 2, 4 … up to 30 seconds. The jitter keeps clients from all returning at once. */
export function backOffMs(attempt: number): number {
  return Math.min(1000 * 2 ** attempt, 30_000) * (0.8 + Math.random() * 0.2)
}
