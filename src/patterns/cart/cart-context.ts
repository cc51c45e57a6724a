'use client'

import { createContext, use, type Context, type Dispatch } from 'react'
import type { Cart, CartAction } from './types'

export const CartContext = createContext<Cart | null>(null)
export const CartDispatchContext = createContext<Dispatch<CartAction> | null>(null)

/** The cart. The caller re-renders whenever it changes. */
export function useCart(): Cart {
  return useCartContext(CartContext, 'useCart')
}

/** Changes the cart. It is always the same function, so it never causes a re-render. */
export function useCartDispatch(): Dispatch<CartAction> {
  return useCartContext(CartDispatchContext, 'useCartDispatch')
}

function useCartContext<T>(context: Context<T | null>, hook: string): T {
  const value = use(context)
  if (value === null) throw new Error(`${hook} must be used inside <CartProvider>.`)
  return value
}

CartContext.displayName = 'CartContext'
CartDispatchContext.displayName = 'CartDispatchContext'
