import { expect, fn } from 'storybook/test'
import { faults } from 'react-pattern-catalog/mocks'
import preview from '#.storybook/preview'
import { pitfallSides } from '#stories/support/demo/pitfall'
import { defineNetwork } from '#stories/support/network/network'
import { createShopBackend } from './backend'
import { OrderOnMount } from './checkout/order-on-mount'
import { OutsideProvider } from './outside-provider'
import { SingleContextPitfall } from './pitfalls/single-context'
import { StaleCopyPitfall } from './pitfalls/stale-copy'
import { ASSAM, SENCHA, TEAPOT, TWO_LINES } from './products'
import { Shop, type ShopArgs } from './shop'
import { shopper } from './shopper'

const shop = defineNetwork(createShopBackend)

const meta = preview.type<{ args: ShopArgs }>().meta({
  title: 'Composition/Context and Reducer',
  args: { defaultLines: TWO_LINES, onOrderPlaced: fn() },
  render: (args, context) => (
    <Shop key={JSON.stringify(args.defaultLines)} network={shop(context)} {...args} />
  ),
})

export const HandsOn = meta.story({ name: 'Hands-on' })

export const Empty = meta.story({ args: { defaultLines: [] } })

export const Loading = meta.story({
  beforeEach: (context) => void shop(context).holdAll('products'),
})

export const LongText = meta.story({
  name: 'Long text',
  args: {
    defaultLines: [
      { ...TEAPOT, name: 'Hand-finished cast-iron teapot with an enamel lining', quantity: 99 },
    ],
  },
})

export const AppliesOnce = meta.story({
  name: 'One action applies once under StrictMode',
  tags: ['behaviour'],
  args: { defaultLines: [] },
  async play({ canvas, context, step }) {
    const { add, press, expectLines } = shopper(context)
    await step('Each click is one item, on a new line or an old one', async () => {
      await add(ASSAM)
      await expectLines([ASSAM, 1])
      await add(ASSAM)
      await press(`One more ${ASSAM.name}`)
      await expectLines([ASSAM, 3])
      await expect(canvas.getByText(/^Total/)).toHaveTextContent('Total for 3 items €33.30')
    })
    await step('Decreasing removes one item', async () => {
      await press(`One fewer ${ASSAM.name}`)
      await expectLines([ASSAM, 2])
    })
  },
})

export const FocusSurvivesRemoval = meta.story({
  name: 'Removing a cart line moves its focus to the heading',
  tags: ['behaviour'],
  async play({ canvas, context }) {
    const { press, expectLines } = shopper(context)
    const heading = canvas.getByRole('heading', { name: 'Your cart' })
    await press(`Remove ${SENCHA.name}`)
    await expect(heading).toHaveFocus()
    await press(`One fewer ${TEAPOT.name}`)
    await expect(heading).toHaveFocus()
    await expectLines()
  },
})

export const CalledFromAnEffect = meta.story({
  name: 'Dispatching from an effect makes one request, and no loop',
  tags: ['behaviour'],
  // A failure keeps the cart, so an effect that ran again would have something to order again.
  beforeEach: (context) => shop(context).failNext('order', faults.status(402, 'Card declined')),
  render: (args, context) => (
    <Shop network={shop(context)} {...args}>
      <OrderOnMount />
    </Shop>
  ),
  async play({ canvas, context }) {
    await canvas.findByRole('alert')
    await shopper(context).add(ASSAM)
    await shop(context).settled()
    await expect(shop(context).requests('order')).toHaveLength(1)
    await expect(canvas.getByRole('alert')).toHaveTextContent('Card declined')
  },
})

export const MissingProvider = meta.story({
  name: 'A hook outside its provider throws a clear error',
  tags: ['behaviour'],
  parameters: { controls: { disable: true }, react: { rootOptions: { onCaughtError: fn() } } },
  render: () => <OutsideProvider />,
  async play({ canvas }) {
    await expect(canvas.getAllByRole('alert').map((alert) => alert.textContent)).toEqual([
      'useCart must be used inside <CartProvider>.',
      'useCartDispatch must be used inside <CartProvider>.',
    ])
  },
})

export const FreshValue = meta.story({
  name: 'Pitfall: every consumer re-renders',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: (_, context) => <SingleContextPitfall apiUrl={shop(context).url} />,
  async play({ canvas, canvasElement, step, userEvent }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    const renders = (side: typeof broken): number[] =>
      [SENCHA.name, ASSAM.name, 'Count'].map((name) =>
        Number(side.getByLabelText(`${name} renders`).textContent),
      )

    await step('Adding a tea re-renders every consumer, or only the count', async () => {
      for (const side of [broken, fixed]) {
        await userEvent.click(side.getByRole('button', { name: `Add ${SENCHA.name}` }))
        await expect(side.getByText('In the cart: 1')).toBeVisible()
      }
      await expect(renders(broken)).toEqual([2, 2, 2])
      await expect(renders(fixed)).toEqual([1, 1, 2])
    })
    await step('Re-rendering the parent re-renders every consumer, or none', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Re-render the parent' }))
      await expect(renders(broken)).toEqual([3, 3, 3])
      await expect(renders(fixed)).toEqual([1, 1, 2])
    })
  },
})

export const StaleCopy = meta.story({
  name: 'Pitfall: one update overwrites another',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: (_, context) => <StaleCopyPitfall apiUrl={shop(context).url} />,
  async play({ canvasElement, context, step, userEvent }) {
    const { broken, fixed } = pitfallSides(canvasElement)

    async function saveBoth(side: typeof broken): Promise<string[]> {
      const responses = [
        shop(context).holdNextResponse('note'),
        shop(context).holdNextResponse('note'),
      ]
      await userEvent.click(side.getByRole('button', { name: 'Save both' }))
      for (const response of responses) await response.release()
      return side.getAllByRole('status').map((status) => status.textContent)
    }

    await step('The broken version keeps only the last response', async () => {
      await expect(await saveBoth(broken)).toEqual(['Nothing saved', 'Saved: Ring twice'])
    })
    await step('With the fix, both stay', async () => {
      await expect(await saveBoth(fixed)).toEqual(['Saved: Happy birthday', 'Saved: Ring twice'])
    })
  },
})
