import { copyFileSync } from 'node:fs'
import { expect, inject, test } from 'vitest'
import manifest from '#package.json'
import { findBrowser } from '#scripts/browser/find-browser'
import { storeIds } from '#scripts/package/entries'
import { createProject } from './project'
import { withVersion } from './versions'

const app = createProject()
const TOOLS = ['vite', 'vitest', '@vitest/browser-playwright', 'playwright']
const PEERS = Object.keys(manifest.peerDependencies).filter((name) => name !== 'storybook')

test('every store passes every scenario and the random schedules', async () => {
  await app.run('npm', ['install', inject('tarball'), ...[...TOOLS, ...PEERS].map(withVersion)])
  copyFileSync('examples/mobx-store/vitest.config.ts', app.path('vitest.config.ts'))
  for (const id of storeIds())
    app.write(
      `${id}.test.js`,
      `import * as checks from 'react-pattern-catalog/scenarios'
      import * as exported from 'react-pattern-catalog/stores/${id}'
      import { test } from 'vitest'

      const store = Object.values(exported).find(({ id }) => id === '${id}')
      const ids = [...checks.SCENARIO_IDS, ...checks.ADDITIONAL_SCENARIO_IDS]
      test.each(ids)('%s', (id) => checks.checkScenario(id, { store }))
      test('schedules', () => checks.checkSchedules({ store, additional: true, runs: 5 }))`,
    )
  const output = await app.run('npx', ['vitest', 'run'], { CHROME_BIN: await findBrowser() })
  expect(output).toMatch(`Test Files  ${storeIds().length} passed`)
})
