/** Lends each test one of a few pages. One whose test failed may be in any state, and is replaced. */
export function createPagePool<Lane>(
  open: () => Promise<Lane>,
  close: (lane: Lane) => Promise<void>,
): (run: (lane: Lane) => Promise<void>) => Promise<void> {
  const free: Lane[] = []
  return async (run) => {
    const lane = free.pop() ?? (await open())
    try {
      await run(lane)
    } catch (error) {
      await close(lane)
      throw error
    }
    free.push(lane)
  }
}
