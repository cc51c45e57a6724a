import { expect, test } from 'vitest'
import { findBrowser } from './find-browser'

const machine = (files, { env, ...rest } = {}) => ({
  platform: 'linux',
  arch: 'x64',
  env: { PATH: '/bin:/usr/bin', ...env },
  runs: (file) => files.includes(file),
  playwrightPath: () => '/playwright',
  unpackBundled: async () => '/bundled',
  ...rest,
})

test('prefers CHROME_BIN, then an installed browser, then Playwright’s, then the bundled one', async () => {
  const all = ['/mine', '/usr/bin/chromium', '/playwright', '/bundled']
  expect(await findBrowser(machine(all, { env: { CHROME_BIN: '/mine' } }))).toBe('/mine')
  expect(await findBrowser(machine(all))).toBe('/usr/bin/chromium')
  expect(await findBrowser(machine(all.slice(2)))).toBe('/playwright')
  expect(await findBrowser(machine(all.slice(3)))).toBe('/bundled')
})

test.each([
  ['darwin', '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'],
  ['win32', 'C:\\Apps\\Microsoft\\Edge\\Application\\msedge.exe'],
])('finds an installed browser on %s', async (platform, file) => {
  const env = { 'PROGRAMFILES(X86)': 'C:\\Apps' }
  expect(await findBrowser(machine([file], { platform, env }))).toBe(file)
})

test('a wrong CHROME_BIN is an error, not a silent switch to another browser', async () => {
  const wrong = machine(['/playwright'], { env: { CHROME_BIN: '/gone' } })
  await expect(findBrowser(wrong)).rejects.toThrow('CHROME_BIN is /gone')
})

test('with no browser, says in one line what to install', async () => {
  const arm = machine(['/bundled'], { arch: 'arm64' })
  await expect(findBrowser(arm)).rejects.toThrow(/^No browser found: install Chrome[^\n]+$/)
})
