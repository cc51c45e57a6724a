import type { Meta, StoryObj } from '@storybook/react-vite'

export default { title: 'Button' } satisfies Meta

export const Plain: StoryObj = { render: () => <button>Save</button> }
