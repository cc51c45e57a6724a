import { rmSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { copyRegistry } from './copy-registry'
import { createProject } from './project'

const LINTERS = process.env.FULL ? ['Oxlint', 'ESLint'] : ['Oxlint']

describe.each(LINTERS)('a fresh Vite app with %s', (linter) => {
  const app = createProject()

  test('finds nothing to report in the copied files', async () => {
    rmSync(app.path('package.json'))
    const choice = linter === 'ESLint' ? '--eslint' : '--no-eslint'
    await app.run('npx', ['-y', 'create-vite@9.4.1', '.', '-t', 'react-ts', choice])
    await app.run('npm', ['install', '--no-audit'])
    copyRegistry(app)
    const strict = ['--max-warnings=0', '--report-unused-disable-directives']
    const { code, stdout } = await app.attempt('npm', ['run', 'lint', '--', ...strict])
    expect(code, stdout).toBe(0)
  })
})
