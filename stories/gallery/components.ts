export interface GalleryComponent {
  name: string
  /** The id of its page, without `--docs`. Every story there that is no test or pitfall is shown. */
  page: string
  /** Whether each state needs a row to itself. */
  wide?: boolean
  /** The stories to leave out, by the end of their id, because they add no state of their own. */
  omit?: string[]
}

const HANDS_ON = ['hands-on']

/** What the Gallery shows, section by section. */
export const SECTIONS = {
  primitives: [
    {
      name: 'Buttons, badges, fields and notices',
      page: 'foundations',
      omit: ['colour', 'contrast', 'scale', 'primitives'],
    },
  ],
  overlays: [
    { name: 'Dialog', page: 'composition-portals-dialog', omit: ['hands-on', 'states'] },
    {
      name: 'Menu',
      page: 'composition-compound-components-menu',
      omit: ['hands-on', 'open', 'long'],
    },
    { name: 'Tooltip', page: 'composition-portals-tooltip', wide: true, omit: HANDS_ON },
    { name: 'Toast', page: 'composition-portals-toast' },
  ],
  forms: [
    {
      name: 'Text field',
      page: 'composition-forward-ref-text-field',
      omit: ['hands-on', 'invalid', 'disabled', 'long-text'],
    },
    { name: 'One-time code', page: 'composition-forward-ref-one-time-code' },
    { name: 'Combobox', page: 'composition-render-props-combobox' },
    { name: 'Toggle and slot', page: 'composition-controlled-components', omit: HANDS_ON },
    { name: 'Form', page: 'composition-render-props-form' },
  ],
  navigation: [
    { name: 'Tabs', page: 'composition-compound-components-tabs' },
    { name: 'Accordion', page: 'composition-compound-components-accordion' },
    { name: 'Routes', page: 'routing-react-router' },
  ],
  data: [
    { name: 'Fetcher', page: 'composition-render-props-fetcher' },
    { name: 'Data fetching', page: 'effects-data-fetching', omit: ['profile'] },
    {
      name: 'Infinite list',
      page: 'effects-infinite-scroll',
      omit: ['virtual', 'pull-to-refresh'],
    },
    { name: 'Polling', page: 'effects-polling' },
    { name: 'Chat room', page: 'effects-subscriptions', omit: ['browser-state'] },
    { name: 'Optimistic list', page: 'rendering-optimistic-actions' },
    { name: 'Suspense', page: 'rendering-suspense' },
    { name: 'Pointer tracker', page: 'composition-render-props-pointer-tracker' },
    { name: 'Web worker', page: 'effects-web-workers' },
  ],
  access: [
    { name: 'Sign-in gate', page: 'composition-higher-order-components-auth' },
    { name: 'Permission', page: 'effects-permissions', omit: ['real-browser'] },
    { name: 'Error boundary', page: 'composition-higher-order-components-error-boundary' },
    { name: 'Nested error boundaries', page: 'rendering-error-boundaries' },
  ],
  screens: [
    { name: 'Task board', page: 'state-task-board' },
    { name: 'Cart', page: 'composition-context-and-reducer' },
    { name: 'Checkout', page: 'composition-context-and-reducer-checkout', omit: HANDS_ON },
    { name: 'Theme', page: 'composition-context-and-reducer-theme' },
  ],
} satisfies Record<string, GalleryComponent[]>

/** Pages whose stories teach a technique with the components above, and have no look of their own. */
export const TECHNIQUE_PAGES = [
  'composition-compound-components',
  'composition-forward-ref',
  'composition-forward-ref-merged-refs',
  'composition-higher-order-components',
  'composition-higher-order-components-three-ways',
  'composition-lifting-state-up',
  'composition-portals',
  'composition-render-props',
  'hooks-classes-and-hooks',
  'hooks-custom-hooks',
  'hooks-effects',
  'hooks-rules-of-hooks',
  'hooks-you-may-not-need-an-effect',
  'rendering-batching',
  'rendering-hydration',
  'rendering-keys',
  'rendering-memoization',
  'rendering-server-components',
  'rendering-transitions',
  'state-common-questions',
  'state-compare',
  'state-context-and-reducer',
  'state-jotai',
  'state-redux-middleware',
  'state-redux-middleware-selectors',
  'state-redux-middleware-side-effects',
  'state-redux-middleware-time-travel',
  'state-redux-saga',
  'state-redux-thunk',
  'state-redux-toolkit',
  'state-rtk-query',
  'state-scorecard',
  'state-step-by-step-1-counter',
  'state-step-by-step-2-fetch',
  'state-step-by-step-3-latest-search',
  'state-step-by-step-4-optimistic-update',
  'state-step-by-step-5-shared-cache',
  'state-step-by-step-6-persistence',
  'state-step-by-step-7-server-rendering',
  'state-step-by-step-8-migrating',
  'state-tanstack-query',
  'state-textbook',
  'state-zustand',
  'testing-mocking-with-msw',
  'testing-play-functions',
  'testing-race-conditions',
  'testing-testing-state',
]
