import { useRef, type ReactNode } from 'react'
import * as v from 'valibot'
import { useCartDispatch, type Product } from 'react-pattern-catalog/patterns/cart'
import { Fetcher } from 'react-pattern-catalog/patterns/fetcher'
import { Button } from '#src/ui/button'
import { Notice } from '#src/ui/notice'
import { Skeleton } from '#src/ui/skeleton'
import { VisuallyHidden } from '#src/ui/visually-hidden'
import { Card, Heading, Text } from '#stories/support/demo/layout'
import { formatEuros } from './products'
import styles from './shop.module.css'

const Products = v.array(
  v.object({
    id: v.string(),
    name: v.string(),
    priceCents: v.pipe(v.number(), v.safeInteger(), v.minValue(0)),
  }),
)

function AddButton({ product }: { product: Product }): ReactNode {
  const dispatch = useCartDispatch()
  return (
    <Button
      size="sm"
      aria-label={`Add ${product.name}`}
      onClick={() => dispatch({ type: 'added', product })}
    >
      Add
    </Button>
  )
}

function ProductList({ products }: { products: Product[] }): ReactNode {
  return (
    <ul aria-label="Products" className={styles.shelf}>
      {products.map((product) => (
        <li key={product.id} className={styles.item}>
          <div className={styles.product}>
            <Text>{product.name}</Text>
            <Text muted>{formatEuros(product.priceCents)}</Text>
          </div>
          <AddButton product={product} />
        </li>
      ))}
    </ul>
  )
}

function Placeholder(): ReactNode {
  return (
    <div role="status" className={styles.shelf}>
      <VisuallyHidden>Loading products</VisuallyHidden>
      {['60%', '55%', '50%', '70%'].map((width) => (
        <div key={width} className={styles.item}>
          <Skeleton width={width} />
        </div>
      ))}
    </div>
  )
}

export function Shelf({ apiUrl }: { apiUrl: string }): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null)
  return (
    <Card>
      <Heading ref={heading} tabIndex={-1}>
        Tea shop
      </Heading>
      <Fetcher url={`${apiUrl}/products`} schema={Products}>
        {(state) => {
          if (state.status === 'loading') return <Placeholder />
          if (state.status === 'success') return <ProductList products={state.data} />
          const retry = (): void => {
            // The button is about to unmount.
            heading.current?.focus()
            state.reload()
          }
          return (
            <Notice
              tone="danger"
              action={
                <Button size="sm" onClick={retry}>
                  Try again
                </Button>
              }
            >
              {state.message}
            </Notice>
          )
        }}
      </Fetcher>
    </Card>
  )
}
