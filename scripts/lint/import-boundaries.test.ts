import path from 'node:path'
import { Linter } from 'eslint'
import { expect, test } from 'vitest'
import { importBoundaries } from './import-boundaries.js'

const lint = (file, code) =>
  new Linter()
    .verify(
      code,
      {
        files: ['**/*.ts'],
        plugins: { catalog: { rules: { boundaries: importBoundaries } } },
        rules: { 'catalog/boundaries': 'error' },
      },
      path.resolve(file),
    )
    .map(({ message }) => message)

test.each([
  ['src/addon/a.ts', "import '@storybook/icons'", /must not import @storybook/],
  ['src/addon/a.ts', "import '../ui/button'", /must not import from src\/ui/],
  ['src/mocks/a.ts', "import '../addon'", /must not import from src\/addon/],
  ['src/network/a.ts', "import 'react'", /must not import react/],
  ['src/network/a.ts', "import 'msw/browser'", /must not import msw\/browser/],
  ['src/network/a.ts', "import '../board'", /must not import from src\/board/],
  ['src/patterns/tabs/a.ts', "import '../../mocks'", /must not import from src\/mocks/],
  ['src/patterns/tabs/a.ts', "import '../menu/menu'", /through its index/],
  ['src/patterns/tabs/a.ts', "import 'storybook/test'", /must not import storybook/],
  ['src/board/a.ts', "import('msw/browser')", /must not import msw/],
  ['src/board/a.ts', "export * from '../stores/zustand'", /from src\/stores/],
  ['src/stores/zustand/a.ts', "export { b } from '../redux-saga'", /not another store/],
  ['src/scenarios/a.ts', "import '../../stories/support'", /from stories/],
  ['src/board/a.ts', "import '#src/lib/cx'", /relative import/],
  ['bench/stores/a.ts', "import '#stories/support/docs'", /bench must not import from stories/],
  ['scripts/a.ts', "import '../stories/a'", /scripts must not import from stories/],
  ['stories/a.ts', "import '#src/patterns/tabs'", /public name/],
  ['stories/a.ts', "import 'react-pattern-catalog/ui/button'", /does not export/],
  ['stories/a/b/c.ts', "import '../../../src/ui/button'", /as #src\/ui\/button/],
])('%s may not %s', (file, code, message) => {
  expect(lint(file, code)).toEqual([expect.stringMatching(message)])
})

test.each([
  ['src/patterns/tabs/a.ts', "import '../menu'; import './b'; import '../../ui'"],
  ['src/stores/zustand/a.ts', "import '../shared/rows'; import '../../board'"],
  ['src/mocks/a.ts', "import 'msw'"],
  ['src/addon/a.ts', "import 'storybook/theming'; import '../network/call'"],
  ['src/network/a.ts', "import 'msw'; import '../lib/cx'"],
  ['stories/a.ts', "import 'react-pattern-catalog/mocks'; import '#bench/stores/list'"],
  ['bench/a.test.ts', "import '#stories/a'"],
])('%s may %s', (file, code) => {
  expect(lint(file, code)).toEqual([])
})
