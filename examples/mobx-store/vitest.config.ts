import { playwright } from '@vitest/browser-playwright'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  // Vite finds this one too late, and would reload in the middle of the first run.
  optimizeDeps: { include: ['react/jsx-dev-runtime'] },
  test: {
    testTimeout: 120_000,
    browser: {
      enabled: true,
      headless: true,
      provider: playwright({ launchOptions: { executablePath: process.env.CHROME_BIN } }),
      instances: [{ browser: 'chromium' }],
    },
  },
})
