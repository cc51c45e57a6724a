import type { ReactNode } from 'react'
import { ErrorBoundary } from 'react-error-boundary'
import {
  itemCount,
  checkoutStarted,
  useCart,
  useCartDispatch,
} from 'react-pattern-catalog/patterns/cart'
import { errorMessage } from '#src/lib/error-message'
import { Button } from '#src/ui/button'
import { Notice } from '#src/ui/notice'
import { Demo } from '#stories/support/demo/layout'

function ItemCount(): ReactNode {
  return itemCount(useCart().lines)
}

function OrderButton(): ReactNode {
  const dispatch = useCartDispatch()
  return <Button onClick={() => dispatch(checkoutStarted())}>Place order</Button>
}

function Failure({ error }: { error: unknown }): ReactNode {
  return <Notice tone="danger">{errorMessage(error)}</Notice>
}

/** One consumer of each context, with no provider above them. */
export function OutsideProvider(): ReactNode {
  return (
    <Demo>
      <ErrorBoundary FallbackComponent={Failure}>
        <ItemCount />
      </ErrorBoundary>
      <ErrorBoundary FallbackComponent={Failure}>
        <OrderButton />
      </ErrorBoundary>
    </Demo>
  )
}
