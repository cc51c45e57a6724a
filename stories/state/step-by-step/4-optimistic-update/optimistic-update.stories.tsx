import preview from '#.storybook/preview'
import { renderDemo } from '../page/demo'
import { playEveryColumn, renderEveryColumn } from '../testing/every-column'
import { play } from './play'
import { step } from './step'

const meta = preview.meta({
  title: 'State/Step by Step/4 Optimistic Update',
  parameters: { controls: { disable: true } },
})

export const HandsOn = meta.story({
  name: 'Hands-on',
  render: (_, context) => renderDemo(step, context),
})

export const EveryColumn = meta.story({
  name: 'Every column rolls back to what the server has',
  tags: ['behaviour'],
  render: (_, context) => renderEveryColumn(step, context),
  play: ({ context }) => playEveryColumn(step, context, play),
})
