import type { ReactNode } from 'react'
import { createRoot } from 'react-dom/client'
import * as v from 'valibot'
import { createTaskApi } from 'react-pattern-catalog/board'
import { CartPanel, CartProvider } from 'react-pattern-catalog/patterns/cart'
import { createErrorReporter } from 'react-pattern-catalog/patterns/error-reporter'
import { Fetcher } from 'react-pattern-catalog/patterns/fetcher'
import { usePolling } from 'react-pattern-catalog/patterns/use-polling'
import {
  AuthProvider,
  withAuth,
  type WithAuthProps,
} from 'react-pattern-catalog/patterns/with-auth'

const params = new URLSearchParams(location.search)
const url = params.get('url') ?? location.href
const http = { credentials: params.has('cookies') ? ('include' as const) : undefined }
const lines = [{ id: 'tea', name: 'Tea', priceCents: 10, quantity: 1 }]

function Poll(): ReactNode {
  const { status, data } = usePolling(url, v.string(), { intervalMs: 100, ...http })
  return `${status} ${data}`
}

const Name = withAuth(({ auth }: WithAuthProps) => auth.user.name)

const VIEWS: Record<string, ReactNode> = {
  poll: <Poll />,
  fetch: (
    <Fetcher url={url} schema={v.string()} {...http}>
      {(state) =>
        state.status === 'success' ? state.data : state.status === 'error' && state.message
      }
    </Fetcher>
  ),
  auth: (
    <AuthProvider baseUrl={url} {...http}>
      <Name />
    </AuthProvider>
  ),
  cart: (
    <CartProvider ordersUrl={url} defaultLines={lines} {...http}>
      <CartPanel formatCents={String} />
    </CartProvider>
  ),
}

Object.assign(window, { createErrorReporter, createTaskApi })
createRoot(document.body.appendChild(document.createElement('main'))).render(
  VIEWS[params.get('view') ?? ''],
)
