import { expect } from 'storybook/test'
import { faults } from 'react-pattern-catalog/mocks'
import preview from '#.storybook/preview'
import { Demo } from '#stories/support/demo/layout'
import { defineNetwork } from '#stories/support/network/network'
import { CATCHES_ERRORS } from '#stories/support/testing/play'
import { BAD_SALES, createShopBackend } from './backend'
import { ShopReport } from './shop-report'

const shops = defineNetwork(createShopBackend)

const meta = preview.type<{ args: { shop: string } }>().meta({
  // The id keeps the URLs that were released under an earlier title.
  id: 'composition-higher-order-components-error-boundary',
  title: 'Composition/Higher-Order Components/withErrorBoundary',
  args: { shop: 'utrecht' },
  argTypes: { shop: { control: 'inline-radio', options: ['utrecht', 'leiden'] } },
  parameters: CATCHES_ERRORS,
  render: ({ shop }, context) => (
    <Demo>
      <ShopReport key={shop} apiUrl={shops(context).url} defaultShop={shop} />
    </Demo>
  ),
})

export const HandsOn = meta.story({ name: 'Hands-on' })

export const Failed = meta.story({ args: { shop: 'leiden' } })

export const ErrorIsContained = meta.story({
  name: 'An error stays in its component, and new props clear it',
  tags: ['behaviour'],
  async play({ canvas, step, userEvent }) {
    const shop = canvas.getByRole('combobox', { name: 'Shop' })
    await userEvent.type(canvas.getByLabelText('Remarks'), 'Closed early today')

    await step('Leiden’s sales throw, and the rest of the card is untouched', async () => {
      await userEvent.selectOptions(shop, 'Leiden')
      await expect(await canvas.findByRole('alert')).toHaveTextContent(
        /could not be shown.*currency/,
      )
      await expect(canvas.getByLabelText('Remarks')).toHaveValue('Closed early today')
      await expect(shop).toHaveFocus()
    })
    await step('Going back to Utrecht needs no Try again', async () => {
      await userEvent.selectOptions(shop, 'Utrecht')
      await expect(await canvas.findByText('€1,284.50')).toBeVisible()
      await expect(shop).toHaveFocus()
    })
  },
})

export const TryAgain = meta.story({
  name: 'Try again remounts the component, and the focus is never lost',
  tags: ['behaviour'],
  async play({ canvas, context, step, userEvent }) {
    await canvas.findByText('€1,284.50')

    await step('The error removes the focused button', async () => {
      shops(context).failNext('sales', faults.json(BAD_SALES))
      await userEvent.click(canvas.getByRole('button', { name: 'Refresh' }))
      const alert = await canvas.findByRole('alert')
      await expect(alert.parentElement).toHaveFocus()
    })
    await step('Try again loads the sales, one Tab from Refresh', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Try again' }))
      await expect(await canvas.findByText('€1,284.50')).toBeVisible()
      await userEvent.tab()
      await expect(canvas.getByRole('button', { name: 'Refresh' })).toHaveFocus()
    })
  },
})
