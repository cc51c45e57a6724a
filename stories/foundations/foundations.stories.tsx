import { expect } from 'storybook/test'
import preview from '#.storybook/preview'
import { Demo } from '#stories/support/demo/layout'
import { Panel } from '#stories/support/demo/panel'
import { PAIRS } from './contrast'
import { SPECIMENS } from './specimens'
import { Colours, Contrasts, Scales } from './tables'

const meta = preview.meta({
  title: 'Foundations',
  parameters: { controls: { disable: true } },
  decorators: [
    (Story) => (
      <Demo width="medium">
        <Story />
      </Demo>
    ),
  ],
})

export const Colour = meta.story({ render: () => <Colours /> })

export const Contrast = meta.story({
  render: () => <Contrasts />,
  async play({ canvas }) {
    await expect(canvas.getAllByRole('rowheader')).toHaveLength(PAIRS.length)
    await expect(canvas.queryAllByText('Too low')).toEqual([])
  },
})

export const Scale = meta.story({ name: 'Type, space and shape', render: () => <Scales /> })

export const Primitives = meta.story({
  render: () => (
    <>
      {Object.entries(SPECIMENS).map(([title, specimen]) => (
        <Panel key={title} title={title}>
          {specimen}
        </Panel>
      ))}
    </>
  ),
})
