import { availableParallelism } from 'node:os'
import { storybookTest } from '@storybook/addon-vitest/vitest-plugin'
import { playwright } from '@vitest/browser-playwright'
import { defineConfig } from 'vitest/config'
import { findBrowser } from './scripts/browser/find-browser.ts'
import { mutantsPlugin } from './.storybook/plugins/mutants-plugin.ts'
import { alias } from './scripts/source/alias.ts'

const executablePath = await findBrowser().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error)
  process.exit(1)
})

// Vitest would leave a core free, but the server has little to do once the run is under way.
// Both projects need the same number, because `--sequence.shuffle` puts them in one group.
const maxWorkers = Math.min(availableParallelism(), 4)

export default defineConfig({
  test: {
    coverage: {
      include: ['src/**/*.{ts,tsx}'],
      exclude: ['src/cli/**'],
      reporter: ['text', 'html', 'json'],
      skipFull: true,
    },
    projects: [
      {
        resolve: { alias },
        test: {
          name: 'node',
          sequence: { groupOrder: 1 },
          maxWorkers,
          include: ['{.storybook,src,scripts,bench,stories}/**/*.test.ts'],
          testTimeout: 60_000,
        },
      },
      {
        plugins: [
          mutantsPlugin(),
          storybookTest({ initialGlobals: { network: 'instant' } }),
          // The addon discards `test.include`. Adding to it afterwards lets the tests of the guards
          // run under the very settings that the stories get.
          {
            name: 'browser-unit-tests',
            config: () => ({ test: { include: ['{src,stories}/**/*.test.tsx'] } }),
          },
        ],
        // Under Vitest the renderer sees the `strictMode` option only through this global.
        define: { 'globalThis.FRAMEWORK_OPTIONS': JSON.stringify({ strictMode: true }) },
        // A dependency that Vite discovers in the middle of a run reloads the tests.
        optimizeDeps: {
          entries: ['.storybook/preview.tsx', '{src,stories}/**/*.{ts,tsx}', '!**/*.test.ts'],
        },
        test: {
          name: 'browser',
          setupFiles: ['.storybook/vitest.setup.ts'],
          // A frame per file costs about two seconds. Stories keep no state at module level.
          isolate: false,
          maxWorkers,
          // Only to end a hang. On a busy machine the longest story takes most of a minute.
          testTimeout: 180_000,
          expect: { poll: { timeout: 10_000 } },
          browser: {
            enabled: true,
            headless: true,
            provider: playwright({ launchOptions: { executablePath } }),
            instances: [{ browser: 'chromium' }],
          },
        },
      },
    ],
  },
})
