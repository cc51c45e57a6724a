import type { CartLine, Product } from './types'

export const MAX_QUANTITY = 99

type Lines = readonly CartLine[]

/** How many items there are, counting each of a line's quantity. */
export function itemCount(lines: Lines): number {
  return lines.reduce((sum, line) => sum + line.quantity, 0)
}

/** What the lines cost together. */
export function totalCents(lines: Lines): number {
  return lines.reduce((sum, line) => sum + line.priceCents * line.quantity, 0)
}

export function quantityOf(lines: Lines, id: string): number {
  return lines.find((line) => line.id === id)?.quantity ?? 0
}

/** Sets the quantity of a line that exists. Zero removes the line. */
export function setQuantity(lines: Lines, id: string, quantity: number): Lines {
  if (!lines.some((line) => line.id === id && line.quantity !== quantity)) return lines
  if (quantity === 0) return lines.filter((line) => line.id !== id)
  return lines.map((line) => (line.id === id ? { ...line, quantity } : line))
}

export function addProduct(lines: Lines, { id, name, priceCents }: Product, count: number): Lines {
  if (!Number.isSafeInteger(priceCents) || priceCents < 0) {
    throw new RangeError(
      `The price of "${name}" must be whole cents, 0 or more: got ${priceCents}.`,
    )
  }
  if (!Number.isSafeInteger(count) || count < 1) {
    throw new RangeError(`The quantity of "${name}" must be whole, 1 or more: got ${count}.`)
  }
  const before = quantityOf(lines, id)
  const quantity = Math.min(before + count, MAX_QUANTITY)
  if (before > 0) return setQuantity(lines, id, quantity)
  return [...lines, { id, name, priceCents, quantity }]
}

/** What is left of `lines` once `ordered` has been taken out. */
export function subtractLines(lines: Lines, ordered: Lines): Lines {
  return lines
    .map((line) => ({ ...line, quantity: line.quantity - quantityOf(ordered, line.id) }))
    .filter((line) => line.quantity > 0)
}
