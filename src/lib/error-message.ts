/** Text to show for anything that was thrown. */
export function errorMessage(error: unknown): string {
  if (typeof error !== 'object' || error === null) return String(error)
  // Not `instanceof`: an error from another frame, or one that was JSON, has a message too.
  if ('message' in error && typeof error.message === 'string') return error.message
  return Object.prototype.toString.call(error)
}
