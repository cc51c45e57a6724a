import { http, HttpResponse } from 'msw'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { expect, test, vi } from 'vitest'
import { createNetwork } from 'react-pattern-catalog/mocks'
import { CartPanel, CartProvider } from 'react-pattern-catalog/patterns/cart'
import { runAsStory } from '#stories/support/testing/run-as-story'

const lines = [{ id: 'tea', name: 'Tea', priceCents: 10, quantity: 1 }]

test('its texts can be replaced, and a receipt that comes after unmounting goes nowhere', () =>
  runAsStory(async () => {
    const receipt = { orderNumber: 'A-1', totalCents: 10 }
    const network = createNetwork({
      routes: { order: http.post('/orders', () => HttpResponse.json(receipt)) },
    })
    const onOrderPlaced = vi.fn()
    const host = document.createElement('div')
    const root = createRoot(host)
    flushSync(() =>
      root.render(
        <CartProvider
          ordersUrl={`${network.url}/orders`}
          defaultLines={lines}
          onOrderPlaced={onOrderPlaced}
        >
          <CartPanel formatCents={String} labels={{ placeOrder: 'Bestel', total: undefined }} />
        </CartProvider>,
      ),
    )
    const response = network.holdNextResponse('order')
    ;[...host.querySelectorAll('button')]
      .find(({ textContent }) => textContent === 'Bestel')
      .click()
    await response.reached
    root.unmount()
    await response.release()
    expect(onOrderPlaced).not.toHaveBeenCalled()
  }))
