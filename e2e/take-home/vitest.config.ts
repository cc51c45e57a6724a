import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config'
import type { Versions } from './versions.ts'

const files = (names: string[]): string[] => names.map((name) => `e2e/take-home/${name}.test.ts`)

/** Runs some of the files with one set of versions of React and the other peers. */
function on(
  versions: Versions,
  include: string[],
  exclude: string[] = [],
): TestProjectInlineConfiguration {
  return {
    test: {
      name: versions,
      provide: { versions },
      include: files(include),
      exclude: files(exclude),
      testTimeout: 600_000,
      hookTimeout: 600_000,
      expect: { poll: { timeout: 20_000 } },
    },
  }
}

export default defineConfig({
  test: {
    globalSetup: ['e2e/take-home/pack.ts'],
    maxWorkers: 2,
    projects: process.env.FULL
      ? [
          on('oldest', ['package', 'scenarios', 'network']),
          on('react-19.2', ['package', 'scenarios']),
          // `npm test` runs the scenarios on these versions.
          on('latest', ['*'], ['scenarios']),
        ]
      : [
          on('oldest', ['package']),
          // git.test.ts builds everything a second time. prepare.test.ts is its small form.
          on('latest', ['*'], ['package', 'scenarios', 'git']),
        ],
  },
})
