/** About 1, 2, 4 … up to 30 seconds. The jitter keeps clients from all retrying at once. */
export function backOffMs(attempt: number): number {
  return Math.min(1000 * 2 ** attempt, 30_000) * (0.8 + Math.random() * 0.2)
}

/**
 * Whether a socket that opened at this time has lasted long enough to reset the back-off. Opening
 * is not enough: a server may accept and close at once, as many do for an expired token.
 */
export function wasConnectionStable(openedAt: number | undefined): boolean {
  return openedAt !== undefined && Date.now() - openedAt >= 5000
}
