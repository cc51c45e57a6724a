import type { GlobalTypes } from 'storybook/internal/types'
import { DEFAULT_BRAND } from '#stories/support/brand/default-brand'

export const initialGlobals = {
  theme: 'light',
  direction: 'ltr',
  network: 'realistic',
  pace: 'full',
  // The pages of State/Step by Step have the controls for this.
  columns: 'redux-thunk redux-saga zustand',
  // The Gallery has the controls for these.
  ...DEFAULT_BRAND,
}

export const globalTypes: GlobalTypes = {
  theme: {
    description: 'Theme',
    toolbar: {
      dynamicTitle: true,
      items: [
        { value: 'light', title: 'Light', icon: 'sun' },
        { value: 'dark', title: 'Dark', icon: 'moon' },
      ],
    },
  },
  direction: {
    description: 'Text direction',
    toolbar: {
      dynamicTitle: true,
      items: [
        { value: 'ltr', title: 'Left to right', icon: 'alignleft' },
        { value: 'rtl', title: 'Right to left', icon: 'alignright' },
      ],
    },
  },
  network: {
    description: 'Network for hands-on stories',
    toolbar: {
      icon: 'globe',
      dynamicTitle: true,
      items: [
        { value: 'instant', title: 'Instant network' },
        { value: 'realistic', title: 'Realistic network' },
        { value: 'slow', title: 'Slow network' },
        { value: 'flaky', title: 'Flaky network' },
        { value: 'offline', title: 'Offline' },
      ],
    },
  },
  pace: {
    description: 'Pace of play functions',
    toolbar: {
      icon: 'timer',
      dynamicTitle: true,
      items: [
        { value: 'full', title: 'Full speed' },
        { value: 'human', title: 'Human pace' },
      ],
    },
  },
}
