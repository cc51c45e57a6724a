import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['e2e/webkit/*.test.ts'],
    // Only one window of the display has the focus.
    maxConcurrency: 1,
    testTimeout: 90_000,
    hookTimeout: 120_000,
  },
})
