import { defineMain } from '@storybook/react-vite/node'
import react from '@vitejs/plugin-react'
import remarkGfm from 'remark-gfm'
import { mergeConfig } from 'vite'
import { alias } from '../scripts/source/alias.ts'
import { columnPlugin } from './plugins/column-plugin.ts'
import { compilerPlugin } from './plugins/compiler-plugin.ts'
import { reactEnvironmentsPlugin } from './plugins/react-environments-plugin.ts'
import { manifestPreset } from './plugins/manifest-preset.ts'
import { pagesPlugin } from './plugins/pages-plugin.ts'
import { propsPlugin } from './plugins/props-plugin.ts'
import { registryPlugin } from './plugins/registry-plugin.ts'
import { FONT_FILES, WITHOUT_UNUSED_ADDONS } from './plugins/site-assets.ts'
import { sourcePlugin } from './plugins/source-plugin.ts'
import { noSourceMapsPlugin } from './plugins/no-source-maps-plugin.ts'

export default defineMain({
  framework: { name: '@storybook/react-vite', options: { strictMode: true } },
  stories: ['../stories/**/*.mdx', '../stories/**/*.stories.tsx'],
  staticDirs: ['../public', ...FONT_FILES],
  ...WITHOUT_UNUSED_ADDONS,
  addons: [
    {
      name: '@storybook/addon-docs',
      options: { mdxPluginOptions: { mdxCompileOptions: { remarkPlugins: [remarkGfm] } } },
    },
    '@storybook/addon-a11y',
    '@storybook/addon-vitest',
  ],
  // `propsPlugin` does this, for the pages that ask.
  typescript: { reactDocgen: false },
  // These read like a test report. Show tests, in the toolbar, brings them back.
  tags: {
    behaviour: { defaultFilterSelection: 'exclude' },
    scenario: { defaultFilterSelection: 'exclude' },
  },
  docs: { defaultName: 'Docs' },
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: {
    componentsManifest: true,
    sidebarOnboardingChecklist: false,
    backgrounds: false,
    changeDetection: false,
  },
  ...manifestPreset,
  viteFinal: (config) =>
    mergeConfig(config, {
      resolve: { alias },
      // Vite's scan does not follow MDX, and a library that it finds later reloads the page.
      optimizeDeps: {
        entries: [
          'stories/**/*idea.tsx',
          'stories/support/example/editor.tsx',
          'stories/state/step-by-step/*/columns/*.tsx',
        ],
      },
      plugins: [
        sourcePlugin(),
        columnPlugin(),
        propsPlugin(),
        registryPlugin(),
        pagesPlugin(),
        compilerPlugin(),
        reactEnvironmentsPlugin(),
        noSourceMapsPlugin(),
        react(),
      ],
    }),
})
