import addonA11y from '@storybook/addon-a11y'
import type { DocsTypes } from '@storybook/addon-docs'
import * as docs from '@storybook/addon-docs/preview'
import { definePreview } from '@storybook/react-vite'
import addonMsw from 'msw-storybook-addon'
import { lazy } from 'react'
import addonNetwork from 'react-pattern-catalog/addon'
import { definePreviewAddon } from 'storybook/internal/csf'
import { mswWorker } from '#src/mocks/worker'
import { brandApplied, followBrand } from '#stories/support/brand/follow-brand'
import { assertNoErrors, watchErrors } from '#stories/support/guards/guards'
import { settleNetworks } from '#stories/support/network/network'
import { keepSelectsClosed } from '#stories/support/setup/keep-selects-closed'
import { pace } from '#stories/support/setup/pace'
import { endMount } from '#stories/support/setup/per-mount'
import { withTheme } from '#stories/support/setup/theme-decorator'
import { ignoreWindowFocus } from '#stories/support/setup/window-focus'
import { configureTestingLibrary } from '#stories/support/testing/testing-library'
import { renderer } from './docs-renderer'
import { Table } from './table'
import { globalTypes, initialGlobals } from './toolbar'
import '#src/ui/tokens.css'
import './preview.css'

// The addon's types lack these options.
const UNTYPED_OPTIONS = { renderer, components: { table: Table } }

export default definePreview({
  // Not the docs addon's main entry, which would put all its blocks in every story's first load.
  addons: [definePreviewAddon<DocsTypes>(docs), addonA11y(), addonMsw(mswWorker), addonNetwork()],
  globalTypes,
  initialGlobals,
  decorators: [withTheme],
  beforeAll: followBrand,
  loaders: [brandApplied],
  beforeEach(context) {
    configureTestingLibrary(context)
    pace(context)
    keepSelectsClosed()
    ignoreWindowFocus(context)
    watchErrors(context)
    return () => endMount(context)
  },
  // Runs before the a11y addon's hook, so axe sees the loaded page.
  async afterEach(context) {
    // Nothing is checked on a docs page, and Storybook reloads if it is left while a hook waits.
    if (context.viewMode === 'docs') return
    await settleNetworks(context)
    await assertNoErrors(context)
  },
  parameters: {
    layout: 'fullscreen',
    a11y: {
      test: 'error',
      // Only the addon's panel needs the details of the rules that passed.
      options: import.meta.env.MODE === 'test' ? { resultTypes: ['violations'] } : {},
      // The only axe rule that is new in WCAG 2.2 AA. It is off by default.
      config: { rules: [{ id: 'target-size', enabled: true }] },
      context: { exclude: ['[data-expected-axe-violation]'] },
    },
    controls: { expanded: true, disableSaveFromUI: true },
    docs: {
      container: lazy(() => import('./docs-container')),
      ...UNTYPED_OPTIONS,
      // Pages show the real source files. A story object would teach nothing.
      canvas: { sourceState: 'none' },
    },
    options: {
      storySort: {
        order: [
          'Welcome',
          'Which Pattern?',
          'Gallery',
          'Foundations',
          'Take It Home',
          'Composition',
          [
            'Lifting State Up',
            'Render Props',
            'Higher-Order Components',
            'Compound Components',
            'Context and Reducer',
            'Portals',
            'Forward Ref',
            'Controlled Components',
          ],
          'Hooks',
          [
            'Custom Hooks',
            'Rules of Hooks',
            'Effects',
            'You May Not Need an Effect',
            'Classes and Hooks',
          ],
          'State',
          [
            'Step by Step',
            [
              '1 Counter',
              '2 Fetch',
              '3 Latest Search',
              '4 Optimistic Update',
              '5 Shared Cache',
              '6 Persistence',
              '7 Server Rendering',
              '8 Migrating',
            ],
            'Compare',
            'Scorecard',
            'Common Questions',
            'Task Board',
            'React Context',
            'Redux Thunk',
            'Redux Saga',
            'Zustand',
            'Redux Toolkit',
            'RTK Query',
            'TanStack Query',
            'Jotai',
            'Textbook',
            'Redux Middleware',
          ],
          'Effects',
          [
            'Data Fetching',
            'Infinite Scroll',
            'Polling',
            'Subscriptions',
            'Permissions',
            'Web Workers',
          ],
          'Routing',
          'Rendering',
          [
            'Memoization',
            'Keys',
            'Transitions',
            'Batching',
            'Suspense',
            'Optimistic Actions',
            'Error Boundaries',
            'Hydration',
            'Server Components',
          ],
          'Testing',
          ['Play Functions', 'Mocking with MSW', 'Race Conditions', 'Testing State'],
        ],
      },
    },
  },
})
