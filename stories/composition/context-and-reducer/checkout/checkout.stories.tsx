import { expect, fn } from 'storybook/test'
import { faults, withClock } from 'react-pattern-catalog/mocks'
import preview from '#.storybook/preview'
import { defineNetwork } from '#stories/support/network/network'
import { createShopBackend } from '../backend'
import { ASSAM, SENCHA, TEAPOT, TWO_LINES } from '../products'
import { Shop, type ShopArgs } from '../shop'
import { shopper } from '../shopper'
import { OrderOnMount } from './order-on-mount'

const shop = defineNetwork(createShopBackend)

const meta = preview.type<{ args: ShopArgs & { orderOnMount?: boolean } }>().meta({
  title: 'Composition/Context and Reducer/Checkout',
  args: { defaultLines: TWO_LINES, orderOnMount: false, onOrderPlaced: fn() },
  render: ({ orderOnMount, ...args }, context) => (
    <Shop key={JSON.stringify(args.defaultLines)} network={shop(context)} {...args}>
      {orderOnMount && <OrderOnMount />}
    </Shop>
  ),
})

export const HandsOn = meta.story({ name: 'Hands-on' })

export const Pending = meta.story({
  args: { orderOnMount: true },
  beforeEach: (context) => void shop(context).holdAll('order'),
})

export const Placed = meta.story({ args: { orderOnMount: true } })

export const Refused = meta.story({
  args: { orderOnMount: true, defaultLines: [{ ...TEAPOT, quantity: 3 }] },
})

export const Unconfirmed = meta.story({
  args: { orderOnMount: true },
  beforeEach: (context) => shop(context).failNext('order', faults.drop()),
})

export const OneOrder = meta.story({
  name: 'Pressing Place order repeatedly places one order',
  tags: ['behaviour'],
  async play({ args, canvas, context, userEvent }) {
    const response = shop(context).holdNextResponse('order')
    const button = canvas.getByRole('button', { name: 'Place order' })
    await userEvent.type(canvas.getByLabelText('Gift message'), 'Enjoy')
    await withClock(async () => {
      await userEvent.dblClick(button)
      await userEvent.keyboard('{Enter}')
      await response.release()
    })

    await expect(shop(context).requests('order')).toMatchObject([
      { body: { totalCents: 6690, notes: { giftMessage: 'Enjoy' } } },
    ])
    await expect(canvas.getByText('Order T-1041 is placed, for €66.90.')).toBeVisible()
    await expect(args.onOrderPlaced).toHaveBeenCalledOnce()
    await expect(button).toHaveFocus()
    await shopper(context).expectLines()
  },
})

export const AddedMeanwhile = meta.story({
  name: 'Items added during checkout stay in the cart',
  tags: ['behaviour'],
  play: ({ canvas, context, step }) =>
    withClock(async () => {
      const { add, press, expectLines } = shopper(context)
      const response = shop(context).holdNextResponse('order')

      await step('While the order is pending, items can be added but not removed', async () => {
        await press('Place order')
        await add(SENCHA)
        await add(ASSAM)
        await press(`Remove ${TEAPOT.name}`)
        await expectLines([SENCHA, 3], [TEAPOT, 1], [ASSAM, 1])
      })
      await step('The response removes only what was ordered, and moves the focus', async () => {
        await response.release()
        await expectLines([SENCHA, 1], [ASSAM, 1])
        await expect(canvas.getByRole('heading', { name: 'Your cart' })).toHaveFocus()
      })
      await step('The remaining items make a second order', async () => {
        await press('Place order')
        await expect(await canvas.findByText('Order T-1042 is placed, for €20.05.')).toBeVisible()
      })
    }),
})

export const LostReply = meta.story({
  name: 'A retry after a lost response does not order twice',
  tags: ['behaviour'],
  async play({ canvas, context, step }) {
    const { add, press, expectLines } = shopper(context)
    const network = shop(context)

    await step('The server takes the order, and the response is lost', async () => {
      const response = network.holdNextResponse('order')
      await press('Place order')
      await response.fail(faults.drop())
      await expect(canvas.getByRole('alert')).toHaveTextContent('may have gone through')
      await expect(network.backend.orders.size).toBe(1)
    })
    await step('The customer adds a tea, and a rate limit rejects the first retry', async () => {
      await add(ASSAM)
      network.failNext('order', faults.status(429, 'Too many requests'))
      await press('Try again')
      await network.settled()
      await expect(canvas.getByRole('alert')).toHaveTextContent(/429.*€66.90 may have gone/)
    })
    await step('The next retry gets the first receipt, and the tea stays', async () => {
      await press('Try again')
      await expect(await canvas.findByText('Order T-1041 is placed, for €66.90.')).toBeVisible()
      await expect(network.backend.orders.size).toBe(1)
      await expectLines([ASSAM, 1])
    })
  },
})

export const FailureKeepsTheCart = meta.story({
  name: 'Each failure names its cause and keeps the cart',
  tags: ['behaviour'],
  args: { defaultLines: [{ ...TEAPOT, quantity: 3 }] },
  async play({ canvas, context, step, userEvent }) {
    const { press, expectLines } = shopper(context)
    const network = shop(context)
    async function expectFailure(cause: string): Promise<void> {
      await network.settled()
      await expect(canvas.getByRole('alert')).toHaveTextContent(cause)
      await expect(canvas.getByLabelText('Delivery note')).toHaveValue('Ring twice')
      await expectLines([TEAPOT, 3])
    }
    await userEvent.type(canvas.getByLabelText('Delivery note'), 'Ring twice')

    await step('A server that never answers times out', () =>
      withClock(async (clock) => {
        const heldRequest = network.holdNextRequest('order')
        await press('Place order')
        await heldRequest.reached
        await clock.advance(10_000)
        await expectFailure('within 10 s')
      }),
    )
    for (const [cause, fault] of [
      ['HTTP 503', faults.status(503)],
      ['HTML instead of JSON', faults.html()],
      ['"orderNumber" is missing', faults.json({})],
    ] as const) {
      await step(`The next try says: ${cause}`, async () => {
        network.failNext('order', fault)
        await press('Try again')
        await expectFailure(cause)
      })
    }
    await step('A refusal unlocks the cart, and the corrected order is placed', async () => {
      await press('Try again')
      await expectFailure('at most 2 teapots in one order (HTTP 422). Nothing was ordered.')
      await press(`One fewer ${TEAPOT.name}`)
      await press('Place order')
      await expect(await canvas.findByText('Order T-1041 is placed, for €98.00.')).toBeVisible()
    })
  },
})

export const QuickReply = meta.story({
  name: 'A double click or a held key does not place a second order',
  tags: ['behaviour'],
  args: { orderOnMount: true },
  beforeEach: (context) => shop(context).failNext('order', faults.drop()),
  async play({ canvas, context }) {
    const { add, expectLines } = shopper(context)
    const button = await canvas.findByRole('button', { name: 'Try again' })
    await add(ASSAM)
    button.dispatchEvent(new MouseEvent('click', { bubbles: true, detail: 1 }))
    await canvas.findByText(/^Order T-1041/)

    // The response has arrived before the second click of the double click, and before Enter repeats.
    button.dispatchEvent(new MouseEvent('click', { bubbles: true, detail: 2 }))
    const repeat = { key: 'Enter', repeat: true, bubbles: true, cancelable: true }
    await expect(button.dispatchEvent(new KeyboardEvent('keydown', repeat))).toBe(false)
    await shop(context).settled()
    await expectLines([ASSAM, 1])
  },
})
