import { readFileSync } from 'node:fs'
import { beforeAll, expect, inject, test } from 'vitest'
import { findBrowser } from '#scripts/browser/find-browser'
import { createProject } from './project'

const example = createProject('examples/mobx-store')
let env

beforeAll(async () => {
  env = { CHROME_BIN: await findBrowser() }
  await example.run('npm', ['install', inject('tarball')])
})

test('the MobX example passes every scenario and the random schedules', async () => {
  const output = await example.run('npm', ['test'], env)
  // 22 scenarios, the schedules, and the additional scenarios, of which there may come to be more.
  expect(Number(/Tests +(\d+) passed \(\1\)/.exec(output)?.[1])).toBeGreaterThanOrEqual(28)
})

test('a failure names the scenario and the step, with expected, seen and the requests', async () => {
  const queries = readFileSync(example.path('src/queries.ts'), 'utf8')
  example.write('src/queries.ts', queries.replace('this.#controller.abort()', ''))
  const { code, stderr } = await example.attempt('npm', ['test', '--', '-t', 'stale-reply'], env)
  expect(code).toBe(1)
  expect(stderr).toMatch(
    /Scenario “stale-reply” failed at the step “.+”[^]*expected: .+\n +seen: .+\nRequests:\n +GET \/tasks/,
  )
})

test('the manual’s example of the mock network runs', async () => {
  const [, code] = /```tsx\n(.*?)```/s.exec(readFileSync('docs/mock-network.md', 'utf8'))
  example.write('network.test.tsx', code)
  expect(await example.run('npm', ['test', '--', 'network'], env)).toMatch(/Tests +1 passed/)
})
