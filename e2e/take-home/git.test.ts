import { existsSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import manifest from '#package.json'
import { createProject } from './project'

const app = createProject()

test('it installs from a git URL, with its library, its types and its site', async () => {
  await app.run('npm', ['install', `git+${pathToFileURL('.').href.replace(/\/$/, '')}`])
  const script = "console.log(typeof (await import('react-pattern-catalog/patterns/tabs')).Tabs)"
  expect(await app.run('node', ['--input-type=module', '-e', script])).toBe('function\n')
  expect(await app.run('npx', ['react-pattern-catalog', '--version'])).toBe(`${manifest.version}\n`)
  for (const file of ['dist/board/index.d.ts', 'storybook-static/r/tabs.json']) {
    expect(existsSync(app.path(`node_modules/react-pattern-catalog/${file}`)), file).toBe(true)
  }
})
