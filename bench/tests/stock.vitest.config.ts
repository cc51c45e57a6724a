import { storybookTest } from '@storybook/addon-vitest/vitest-plugin'
import { playwright } from '@vitest/browser-playwright'
import { defineConfig } from 'vitest/config'
import { findBrowser } from '../../scripts/browser/find-browser.ts'

// The Vitest addon as its docs set it up, with only what the stories need in order to pass.
export default defineConfig({
  plugins: [storybookTest({ configDir: '.storybook', initialGlobals: { network: 'instant' } })],
  define: { 'globalThis.FRAMEWORK_OPTIONS': JSON.stringify({ strictMode: true }) },
  optimizeDeps: {
    entries: ['.storybook/preview.tsx', 'stories/**/*.stories.tsx', 'stories/**/*.worker.ts'],
  },
  test: {
    testTimeout: 60_000,
    browser: {
      enabled: true,
      headless: true,
      provider: playwright({ launchOptions: { executablePath: await findBrowser() } }),
      instances: [{ browser: 'chromium' }],
    },
  },
})
