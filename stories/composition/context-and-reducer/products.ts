import type { CartLine, Product } from 'react-pattern-catalog/patterns/cart'

export const SENCHA: Product = { id: 'sencha', name: 'Sencha, 100 g', priceCents: 895 }
export const ASSAM: Product = { id: 'assam', name: 'Assam, 250 g', priceCents: 1110 }
export const STRAINER: Product = { id: 'strainer', name: 'Steel strainer', priceCents: 420 }
export const TEAPOT: Product = { id: 'teapot', name: 'Cast-iron teapot', priceCents: 4900 }

export const TWO_LINES: CartLine[] = [
  { ...SENCHA, quantity: 2 },
  { ...TEAPOT, quantity: 1 },
]

const euros = new Intl.NumberFormat('en-GB', { style: 'currency', currency: 'EUR' })

export function formatEuros(cents: number): string {
  return euros.format(cents / 100)
}
