/** `setTimeout` fires at once when given more than this, `Infinity` included. */
export const LONGEST_TIMER_MS = 2 ** 31 - 1
