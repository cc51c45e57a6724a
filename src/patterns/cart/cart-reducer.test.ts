import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { cartReducer, createCart } from './cart-reducer'
import { itemCount, MAX_QUANTITY, totalCents } from './lines'
import type { Cart, CartAction, CheckoutResult, Product } from './types'

type Action = CartAction | CheckoutResult

const tea = { id: 'tea', name: 'Tea', priceCents: 10 }
const mug = { id: 'mug', name: 'Mug', priceCents: 20 }

const add = (product: Product): Action => ({ type: 'added', product })
const start = (key: string): Action => ({ type: 'checkoutStarted', key })
const gift = (text: string): Action => ({ type: 'noteChanged', field: 'giftMessage', text })
const fewerTea: Action = { type: 'decreased', id: 'tea' }
const noTea: Action = { type: 'removed', id: 'tea' }
const placed: Action = { type: 'orderPlaced', receipt: { orderNumber: 'A-1', totalCents: 10 } }
const refused: Action = { type: 'orderRefused', message: 'Sold out.' }
const lost: Action = { type: 'orderUnconfirmed', message: 'No answer.' }

const after = (...actions: Action[]): Cart => actions.reduce(cartReducer, createCart())
const contents = ({ lines }: Cart) => lines.map(({ id, quantity }) => `${quantity} ${id}`)

describe('lines', () => {
  test('a product that is added again keeps its line and its place', () => {
    expect(contents(after(add(tea), add(mug), add(tea)))).toEqual(['2 tea', '1 mug'])
  })

  test('a line is deleted when it is removed, or decreased to zero', () => {
    expect(contents(after(add(tea), add(tea), fewerTea))).toEqual(['1 tea'])
    expect(contents(after(add(tea), fewerTea))).toEqual([])
    expect(contents(after(add(tea), add(tea), add(mug), noTea))).toEqual(['1 mug'])
  })

  test('totals are exact', () => {
    const { lines } = after(add(tea), add(mug), add(mug))
    expect([itemCount(lines), totalCents(lines)]).toEqual([3, 50])
  })

  test('the default lines are merged and capped', () => {
    const line = { ...tea, quantity: 60 }
    expect(contents(createCart([line, line]))).toEqual([`${MAX_QUANTITY} tea`])
  })

  test.each([12.5, -1, NaN, Infinity])('a price or a quantity of %d is an error', (bad) => {
    expect(() => after(add({ ...tea, priceCents: bad }))).toThrow(/price of "Tea"/)
    expect(() => createCart([{ ...tea, quantity: bad }])).toThrow(/quantity of "Tea"/)
  })

  test('an action that changes nothing returns the same cart', () => {
    const empty = createCart()
    for (const action of [fewerTea, noTea, gift(''), start('a'), placed, refused, lost]) {
      expect(cartReducer(empty, action)).toBe(empty)
    }
    const full = createCart([{ ...tea, quantity: MAX_QUANTITY }])
    expect(cartReducer(full, add(tea))).toBe(full)
  })
})

describe('checkout', () => {
  test('a second start is ignored while the first is pending', () => {
    const cart = after(add(tea), start('a'))
    expect(cartReducer(cart, start('b'))).toBe(cart)
  })

  test('a retry is the same order under the same key', () => {
    expect(after(add(tea), start('a'), lost, add(mug), start('b')).checkout).toMatchObject({
      status: 'pending',
      isRetry: true,
      order: { key: 'a', lines: [{ id: 'tea' }] },
    })
  })

  test('after a refusal the cart can be changed, and is a new order', () => {
    expect(
      after(add(tea), add(mug), start('a'), refused, noTea, start('b')).checkout,
    ).toMatchObject({ isRetry: false, order: { key: 'b', lines: [{ id: 'mug' }] } })
  })

  test('only what was ordered leaves the cart', () => {
    const cart = after(add(tea), start('a'), add(tea), add(mug), placed)
    expect(contents(cart)).toEqual(['1 tea', '1 mug'])
  })

  test('what is in an active order cannot be taken out', () => {
    expect(contents(after(add(tea), start('a'), add(tea), noTea))).toEqual(['1 tea'])
    expect(contents(after(add(tea), start('a'), lost, fewerTea))).toEqual(['1 tea'])
  })

  test('a note is cleared only if it was sent with the order', () => {
    expect(after(add(tea), gift('Enjoy'), start('a'), placed).notes.giftMessage).toBe('')
    expect(after(add(tea), start('a'), gift('Enjoy'), placed).notes.giftMessage).toBe('Enjoy')
  })
})

describe('for any sequence of actions', () => {
  const nonRemoving = [add(tea), add(mug), gift('Enjoy'), start('a'), placed, refused, lost]
  const sequenceOf = (actions: Action[]) =>
    fc.array(fc.constantFrom(...actions), { maxLength: 60, size: 'max' })

  test('the reducer is pure: it leaves its input alone, and gives the same answer twice', () => {
    fc.assert(
      fc.property(sequenceOf([...nonRemoving, fewerTea, noTea]), (actions) => {
        let cart = createCart()
        for (const action of actions) {
          const before = structuredClone(cart)
          const next = cartReducer(cart, action)
          expect(cart).toEqual(before)
          expect(cartReducer(cart, action)).toEqual(next)
          cart = next
        }
      }),
    )
  })

  test('each item that was added is in the cart or in exactly one order', () => {
    fc.assert(
      fc.property(sequenceOf(nonRemoving), (actions) => {
        let cart = createCart()
        let ordered = 0
        for (const action of actions) {
          if (action === placed && cart.checkout.status === 'pending') {
            ordered += itemCount(cart.checkout.order.lines)
          }
          cart = cartReducer(cart, action)
        }
        const added = actions.filter(({ type }) => type === 'added').length
        expect(ordered + itemCount(cart.lines)).toBe(added)
      }),
    )
  })
})

test('a delivery note that is written during the checkout is kept after the order', () => {
  const note: Action = { type: 'noteChanged', field: 'deliveryNote', text: 'Ring twice' }
  expect(after(add(tea), gift('For Ana'), start('k'), note, placed).notes).toEqual({
    giftMessage: '',
    deliveryNote: 'Ring twice',
  })
})
