/**
 * Lends each test one of a few pages. One whose test failed may be in any state, and is replaced.
 * So is one that has had `maxUses` tests.
 */
export function createPagePool<Page>(
  open: () => Promise<Page>,
  close: (page: Page) => Promise<void>,
  maxUses = Infinity,
): (run: (page: Page) => Promise<void>) => Promise<void> {
  const free: { page: Page; uses: number }[] = []
  return async (run) => {
    const { page, uses } = free.pop() ?? { page: await open(), uses: 0 }
    try {
      await run(page)
    } catch (error) {
      await close(page)
      throw error
    }
    if (uses + 1 < maxUses) free.push({ page, uses: uses + 1 })
    else await close(page)
  }
}
