import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['e2e/take-home/*.test.ts'],
    // It builds the library and the site a second time. prepare.test.ts is its small form.
    exclude: process.env.FULL ? [] : ['**/git.test.ts'],
    globalSetup: ['e2e/take-home/pack.ts'],
    maxWorkers: 2,
    testTimeout: 600_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 20_000 } },
  },
})
