import { readdirSync, readFileSync } from 'node:fs'
import { expect, inject, test } from 'vitest'
import { withRange } from '#scripts/package/registry'
import { startCatalog } from './command'
import { createProject, typeCheck } from './project'
import { usageBlocks } from './usage-blocks'

const tools = createProject()
const app = createProject('e2e/take-home/fresh-app')

test('the real CLI copies every item into an app without Tailwind, and it compiles', async () => {
  await tools.run('npm', ['install', inject('tarball'), 'shadcn@4.24.1'])
  await app.run('npm', [
    'install',
    ...['react', 'react-dom', 'vite', 'typescript', '@types/react', '@types/react-dom'].map(
      withRange,
    ),
  ])
  const url = await startCatalog(tools)
  const add = (names) =>
    app.run(
      tools.path('node_modules/.bin/shadcn'),
      ['add', '--yes', ...names.map((name) => `${url}r/${name}.json`)],
      { REGISTRY_URL: `${url}r` },
    )

  // One alone first: among the others, a file that it lacks would not be missed.
  await add(['menu'])
  expect(readdirSync(app.path('src/catalog/patterns'))).not.toContain('tabs')
  expect(
    Object.keys(JSON.parse(readFileSync(app.path('package.json'), 'utf8')).dependencies),
  ).toContain('@floating-ui/react-dom')
  await app.run('npx', ['vite', 'build', '--ssr', 'src/catalog/patterns/menu/index.ts'])

  const { items } = await (await fetch(`${url}r/registry.json`)).json()
  await add(items.map(({ name }) => name))
  const stores = ['stores', readFileSync(app.path('src/usage/stores.tsx'), 'utf8')]
  for (const [name, code] of [...usageBlocks(), stores]) {
    const copied = code.replaceAll("'react-pattern-catalog/", "'../catalog/")
    app.write(`src/usage/${name}.tsx`, copied.replace('styles.css', 'ui/tokens.css'))
  }
  expect(await typeCheck(app, 'bundler')).toBe('')
  await app.run('npx', ['vite', 'build'])
  expect(readFileSync(app.path('src/catalog/patterns/tabs/tabs.tsx'), 'utf8')).toMatch(
    /^'use client'/,
  )
})
