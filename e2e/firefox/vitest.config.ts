import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['e2e/firefox/*.test.ts'],
    maxConcurrency: 2,
    testTimeout: 90_000,
    hookTimeout: 120_000,
  },
})
