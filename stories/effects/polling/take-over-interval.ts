import { expect, spyOn, waitFor } from 'storybook/test'

/**
 * Stops the interval of `ms` that `start` sets off, and returns a function that fires it.
 * `withClock` stops only `setTimeout`.
 */
export async function takeOverInterval(
  ms: number,
  start: () => Promise<unknown>,
): Promise<(times: number) => void> {
  const timers: Pick<Window, 'setInterval'> = window
  const real = timers.setInterval.bind(window)
  let fire: (() => void) | undefined
  const spy = spyOn(timers, 'setInterval').mockImplementation((callback, delay) => {
    if (delay !== ms) return real(callback, delay)
    fire = callback as () => void
    return 0
  })
  try {
    await start()
    await waitFor(() => expect(fire).toBeDefined())
  } finally {
    spy.mockRestore()
  }
  return (times) => {
    for (let count = 0; count < times; count++) fire?.()
  }
}
