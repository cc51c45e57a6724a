export default {
  framework: '@storybook/react-vite',
  stories: ['../src/*.stories.tsx'],
  staticDirs: ['../public'],
  addons: ['msw-storybook-addon', 'react-pattern-catalog/addon'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
}
