import { useState, type ReactNode } from 'react'
import { createErrorReporter } from 'react-pattern-catalog/patterns/error-reporter'
import { RetryBoundary } from 'react-pattern-catalog/patterns/with-error-boundary'
import { Columns } from '#stories/support/demo/layout'
import { Panel } from '#stories/support/demo/panel'
import { Choice } from '#stories/support/demo/switches'
import { ClassBoundary } from './class-boundary'
import { ShiftNote, Orders, SHOP_NAMES, Revenue, type Shop } from './widgets'

export interface DashboardProps {
  apiUrl: string
  defaultShop: Shop
  boundary: 'react-error-boundary' | 'class'
}

export function Dashboard({ apiUrl, defaultShop, boundary }: DashboardProps): ReactNode {
  const [shop, setShop] = useState(defaultShop)
  const [report] = useState(() => createErrorReporter({ url: `${apiUrl}/errors` }))

  const widget = (title: string, content: ReactNode): ReactNode => (
    <Panel title={title}>
      {boundary === 'class' ? (
        <ClassBoundary onError={report}>{content}</ClassBoundary>
      ) : (
        <RetryBoundary onError={report} resetKeys={[shop]}>
          {content}
        </RetryBoundary>
      )}
    </Panel>
  )

  return (
    <>
      <Choice legend="Shop" options={SHOP_NAMES} value={shop} onChange={setShop} />
      <Columns>
        {widget('Orders', <Orders shop={shop} />)}
        {widget('Shift note', <ShiftNote />)}
      </Columns>
      {widget('Revenue', <Revenue shop={shop} />)}
    </>
  )
}
