import { existsSync, readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { beforeAll, expect, test } from 'vitest'
import manifest from '../../package.json'
import { createProject } from './project'

// Our `prepare` script in a package whose builds take no time. A full run installs the real one.
const checkout = createProject()
const app = createProject()

beforeAll(async () => {
  checkout.write('prepare.js', readFileSync(manifest.scripts.prepare.split(' ')[1], 'utf8'))
  checkout.write('package.json', {
    name: 'stand-in',
    version: '1.0.0',
    type: 'module',
    scripts: {
      prepare: 'node prepare.js',
      'build:library': 'echo > library',
      build: 'echo > site',
    },
  })
  const git = (...args) =>
    checkout.run('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.test', ...args])
  await git('init')
  await git('add', '.')
  await git('commit', '--no-gpg-sign', '-m', 'Start')
})

test('an install from a git URL builds the library and the site', async () => {
  await app.run('npm', ['install', `git+${pathToFileURL(checkout.folder).href}`])
  for (const file of ['library', 'site'])
    expect(existsSync(app.path(`node_modules/stand-in/${file}`)), file).toBe(true)
})

test('an install in a checkout builds nothing', async () => {
  await checkout.run('npm', ['install'])
  await checkout.run('npm', ['ci'])
  expect(existsSync(checkout.path('library'))).toBe(false)
})
