import { execFileSync } from 'node:child_process'
import { compare } from '../harness/comparison'

function secondsToTest(config: string): Promise<number> {
  const start = performance.now()
  const args = [
    'node_modules/vitest/vitest.mjs',
    'run',
    '.stories.tsx',
    '--root',
    '.',
    '--config',
    config,
  ]
  execFileSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 2 ** 26 })
  return Promise.resolve((performance.now() - start) / 1000)
}

export function benchTests(): Promise<void> {
  const sides = {
    'Our settings': () => secondsToTest('vitest.config.ts'),
    'The stock settings': () => secondsToTest('bench/tests/stock.vitest.config.ts'),
  }
  return compare({ title: 'The story tests, s', limit: 0.5, warmUp: false, sides }, 1)
}
