export interface Product {
  name: string
  price: string
}

const STOCK = { Trowel: 1250, Secateurs: 2900, 'Watering can': 1875, Twine: 340 }

/** Like most derived data, it is made of new objects each time. */
export function priceList(withTax: boolean): Product[] {
  return Object.entries(STOCK).map(([name, cents]) => ({
    name,
    price: `€${((withTax ? cents * 1.21 : cents) / 100).toFixed(2)}`,
  }))
}

export interface RowProps {
  product: Product
  selected: boolean
  onSelect: (name: string) => void
}

export const toggled = (names: string[], name: string): string[] =>
  names.includes(name) ? names.filter((each) => each !== name) : [...names, name]
