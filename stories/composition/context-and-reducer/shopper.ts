import type { StoryContext } from '@storybook/react-vite'
import { expect, within } from 'storybook/test'
import type { Product } from 'react-pattern-catalog/patterns/cart'

interface Shopper {
  add: (product: Product) => Promise<void>
  press: (name: string) => Promise<void>
  /** Checks that the cart shows these products in these quantities, and nothing else. */
  expectLines: (...lines: [Product, number][]) => Promise<void>
}

/** What a play function does in the shop, by role and name. */
export function shopper({
  canvas,
  userEvent,
}: Pick<StoryContext, 'canvas' | 'userEvent'>): Shopper {
  const press = async (name: string): Promise<void> =>
    userEvent.click(await canvas.findByRole('button', { name }))
  return {
    press,
    add: ({ name }) => press(`Add ${name}`),
    async expectLines(...lines) {
      const cart = within(canvas.getByRole('region', { name: 'Your cart' }))
      const rows = cart.queryAllByRole('listitem')
      await expect(rows.map((row) => row.textContent.replace(/€.*Quantity/, ' ×'))).toEqual(
        lines.map(([{ name }, quantity]) => `${name} × ${quantity}`),
      )
    },
  }
}
