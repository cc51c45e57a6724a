import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['e2e/{site,patterns,board}/*.test.ts'],
    maxWorkers: 2,
    maxConcurrency: 3,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 20_000 } },
  },
})
