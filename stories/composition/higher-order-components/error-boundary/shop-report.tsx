import { useId, useState, type ReactNode } from 'react'
import * as v from 'valibot'
import { Fetcher } from 'react-pattern-catalog/patterns/fetcher'
import { withErrorBoundary } from 'react-pattern-catalog/patterns/with-error-boundary'
import { Button } from '#src/ui/button'
import { Input, Label, Select } from '#src/ui/input'
import { Notice } from '#src/ui/notice'
import { Skeleton } from '#src/ui/skeleton'
import { Card, Heading, Row, Stack, Text } from '#stories/support/demo/layout'
import styles from './shop-report.module.css'

const Money = v.object({ amount: v.number(), currency: v.string() })

function format({ amount, currency }: v.InferOutput<typeof Money>): string {
  return new Intl.NumberFormat('en-GB', { style: 'currency', currency }).format(amount)
}

function Sales({ url }: { url: string }): ReactNode {
  return (
    <Fetcher url={url} schema={Money}>
      {(state) => (
        <Row spread>
          <div>
            <Text muted>Sales today</Text>
            {state.status === 'error' ? (
              <Notice tone="danger">{state.message}</Notice>
            ) : (
              <Text className={styles.amount}>
                {state.status === 'success' ? format(state.data) : <Skeleton width="7rem" />}
              </Text>
            )}
          </div>
          <Button size="sm" onClick={state.reload}>
            Refresh
          </Button>
        </Row>
      )}
    </Fetcher>
  )
}

const SafeSales = withErrorBoundary(Sales, { resetKeys: ({ url }) => [url] })

export function ShopReport({
  apiUrl,
  defaultShop,
}: {
  apiUrl: string
  defaultShop: string
}): ReactNode {
  const id = useId()
  const [shop, setShop] = useState(defaultShop)
  return (
    <Card>
      <Row spread>
        <Heading>Daily report</Heading>
        <Select aria-label="Shop" value={shop} onChange={(event) => setShop(event.target.value)}>
          <option value="utrecht">Utrecht</option>
          <option value="leiden">Leiden</option>
        </Select>
      </Row>
      <div className={styles.sales}>
        <SafeSales url={`${apiUrl}/shops/${shop}/sales`} />
      </div>
      <Stack tight>
        <Label htmlFor={id}>Remarks</Label>
        <Input id={id} placeholder="Anything the office should know" />
      </Stack>
    </Card>
  )
}
