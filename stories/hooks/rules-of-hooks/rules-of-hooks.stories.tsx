import { expect } from 'storybook/test'
import preview from '#.storybook/preview'
import { Card, Demo } from '#stories/support/demo/layout'
import { pitfallSides } from '#stories/support/demo/pitfall'
import { press } from '#stories/support/testing/play'
import { development, DevelopmentRoot } from '../development/development-root'
import { ConditionalHookDemo, EarlyReturnDemo } from './demos'

const meta = preview.type<{ args: { isGift: boolean } }>().meta({
  title: 'Hooks/Rules of Hooks',
  args: { isGift: true },
  render: ({ isGift }) => (
    <Demo>
      <Card>
        <DevelopmentRoot>
          {development.createElement(development.FixedOrder, { isGift })}
        </DevelopmentRoot>
      </Card>
    </Demo>
  ),
})

export const HandsOn = meta.story({ name: 'Hands-on' })

export const ConditionalHook = meta.story({
  name: 'Pitfall: a conditional hook crashes the component',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: () => <ConditionalHookDemo />,
  async play({ canvasElement, context }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    for (const side of [broken, fixed]) await side.findByLabelText('Send to')

    await press(context, 'Add a gift note')
    await expect(await broken.findByRole('alert')).toHaveTextContent('Rendered more hooks')
    await expect(broken.queryByLabelText('Send to')).toBeNull()
    await expect(await fixed.findByLabelText('Gift note')).toHaveValue('Enjoy!')
    await expect(fixed.getByLabelText('Send to')).toHaveValue('Anouk')
  },
})

export const EarlyReturn = meta.story({
  name: 'Pitfall: an early return skips a hook',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: () => <EarlyReturnDemo />,
  async play({ canvasElement, context }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    for (const side of [broken, fixed]) await side.findByLabelText('Seats')

    await press(context, 'Sell out')
    await expect(await broken.findByRole('alert')).toHaveTextContent('Rendered fewer hooks')
    await expect(await fixed.findByText('Sorry, Bashir. We have sold out.')).toBeVisible()
  },
})
