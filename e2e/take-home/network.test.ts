import { readFileSync } from 'node:fs'
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest'
import { launchBrowser, serve } from '#scripts/browser/servers'
import { createProject } from './project'
import { withVersion } from './versions'

const app = createProject('e2e/take-home/msw-app')
const TOOLS = ['react', 'react-dom', 'vitest', 'jsdom', 'msw', '@testing-library/dom']
const STORYBOOK = ['storybook', '@storybook/react-vite', 'msw-storybook-addon']

app.write('tsconfig.json', { compilerOptions: { jsx: 'react-jsx' } })

beforeAll(() =>
  app.run('npm', [
    'install',
    '--no-audit',
    inject('tarball'),
    ...[...TOOLS, ...STORYBOOK].map(withVersion),
    // Storybook 10.1 refuses Vite 8.
    inject('versions') === 'oldest' ? 'vite@7' : withVersion('vite'),
    '@testing-library/react@16',
    '@testing-library/user-event@14',
  ]),
)

test('exploreNetwork runs in Node and in jsdom, as the docs show it, with no warning', async () => {
  for (const [name, file] of Object.entries({ readme: 'README.md', guide: 'docs/network.md' })) {
    const [, code] = /```tsx\n(.*?)```/s.exec(readFileSync(file, 'utf8'))
    app.write(`src/${name}.test.tsx`, `// @vitest-environment jsdom\n${code}`)
  }
  const { code, stdout, stderr } = await app.attempt('npx', ['vitest', 'run'])
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
  expect(stdout).toContain('5 passed')
})

describe('the Network panel in a stock Storybook', () => {
  let browser, site

  beforeAll(async () => {
    await app.run('npx', ['msw', 'init', 'public', '--save'])
    await app.run('npx', ['storybook', 'build', '--quiet'])
    ;[browser, site] = await Promise.all([launchBrowser(), serve(app.path('storybook-static'))])
  })
  afterAll(() => Promise.all([browser?.close(), site?.close()]))

  async function open(story) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 900 } })
    onTestFinished(() => page.close())
    await page.goto(`${site.url}?path=/story/search--${story}`)
    await page.getByRole('tab', { name: 'Network' }).click()
    const preview = page.frameLocator('#storybook-preview-iframe')
    const panel = page.getByRole('region', { name: 'Network', exact: true })
    return {
      page,
      panel,
      input: preview.getByRole('searchbox'),
      shows: (text) => preview.getByRole('status').getByText(text, { exact: true }).waitFor(),
      press: (name) => panel.getByRole('button', { name, exact: true }).click(),
      results: () => panel.getByText(/^(\d{3}|Dropped|\w+ held)$/).allTextContents(),
    }
  }

  test.each([
    ['with-use', 'Results'],
    ['with-parameters', 'Matches'],
  ])('it lists, holds, reorders and fails the requests of the story %s', async (story, word) => {
    const { panel, input, shows, press, results } = await open(story)
    await input.fill('a')
    await shows(`${word} for a`)
    await expect.poll(results).toEqual(['Nothing held', '200'])

    await panel.getByLabel('Hold responses').check()
    for (const query of ['ab', 'abc', 'abcd', 'abcde']) await input.fill(query)
    await panel.getByText('4 held').waitFor()
    await press('Release: GET /search?q=abc')
    await shows(`${word} for abc`)
    await press('Release: GET /search?q=ab')
    await shows(`${word} for ab`)
    await press('Fail with 500: GET /search?q=abcd')
    await shows('Error 500')
    await press('Drop: GET /search?q=abcde')
    await shows('No connection')
    await expect
      .poll(async () => (await results()).sort())
      .toEqual(['200', '200', '200', '500', 'Dropped', 'Nothing held'])
  })

  test('a hold outlasts a reload of the story, and ends with the story', async () => {
    const { page, panel, input, shows } = await open('with-use')
    await panel.getByLabel('Hold requests').check()
    await input.fill('a')
    await panel.getByText('Request held').waitFor()

    // The story now adds its handler after the panel has added its own.
    await page.getByRole('button', { name: 'Reload story' }).click()
    await panel.getByText('No requests yet').waitFor()
    await input.fill('b')
    await panel.getByRole('button', { name: 'Release: GET /search?q=b' }).waitFor()

    await page.locator('#search--with-parameters').click()
    await panel.getByText('No requests yet').waitFor()
    await input.fill('c')
    await shows('Matches for c')
    expect(await panel.getByLabel('Hold requests').isChecked()).toBe(false)
  })

  test('a click leaves the focus in the story, and a key leaves it in the row', async () => {
    const { panel, input, shows, press } = await open('with-use')
    const hasFocus = (locator) => locator.evaluate((element) => element.matches(':focus'))
    await panel.getByLabel('Hold responses').check()
    for (const [query, button] of [
      ['a', 'Release: GET /search?q=a'],
      ['b', 'Release all'],
    ]) {
      await input.fill(query)
      await panel.getByText('1 held').waitFor()
      await press(button)
      await shows(`Results for ${query}`)
      expect(await hasFocus(input)).toBe(true)
    }

    await input.fill('c')
    await panel.getByRole('button', { name: 'Release: GET /search?q=c' }).press('Enter')
    await shows('Results for c')
    expect(await hasFocus(panel.getByRole('listitem').filter({ hasText: 'q=c' }))).toBe(true)
  })

  test('a profile applies to the story', async () => {
    const { panel, input, shows } = await open('with-parameters')
    await panel.getByLabel('Profile').selectOption('Offline')
    await input.fill('a')
    await shows('No connection')
  })
})
