import { defineMain } from '@storybook/react-vite/node'

// What the catalog is measured against: the same addons, and one button.
export default defineMain({
  framework: '@storybook/react-vite',
  stories: ['../*.stories.tsx'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y', '@storybook/addon-vitest'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
})
