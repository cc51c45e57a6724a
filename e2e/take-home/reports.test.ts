import { existsSync, readFileSync, rmSync } from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'
import { createProject } from './project'

const SCREENSHOT =
  'test-results/stories-state-schedules-test-tsx-zustand-holds-under-random-schedules.png'
const output = createProject()

test('a failing test is in the JUnit report, and leaves a screenshot', async () => {
  const tidy = () => rmSync(SCREENSHOT, { force: true })
  tidy()
  onTestFinished(tidy)
  const args = [
    'test',
    '--prefix',
    process.cwd(),
    '--',
    'schedules.test',
    '-t',
    '^zustand',
    '--reporter=junit',
    `--outputFile=${output.path('junit.xml')}`,
  ]
  const { code } = await output.attempt('npm', args, { VITE_SCHEDULE_REPLAY: 'no-such-step' })
  expect(code).toBe(1)
  expect(readFileSync(output.path('junit.xml'), 'utf8')).toMatch(
    /<testcase [^>]*zustand[^>]*>\s*<failure/,
  )
  expect(existsSync(SCREENSHOT)).toBe(true)
})
