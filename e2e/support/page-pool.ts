/** Lends each test one of a few pages. One whose test failed may be in any state, and is replaced. */
export function createPagePool<Page>(
  open: () => Promise<Page>,
  close: (page: Page) => Promise<void>,
): (run: (page: Page) => Promise<void>) => Promise<void> {
  const free: Page[] = []
  return async (run) => {
    const page = free.pop() ?? (await open())
    try {
      await run(page)
    } catch (error) {
      await close(page)
      throw error
    }
    free.push(page)
  }
}
