import { memo, PureComponent, useCallback, useMemo, useState, type ReactNode } from 'react'
import { Choice, Switches } from '#stories/support/demo/switches'
import { RenderCount } from '#stories/support/renders/render-count'
import { ProductRow } from './product-table'
import { priceList, toggled, type RowProps } from './products'
import { Cells, Shell } from './table-parts'

const MemoRow = memo(ProductRow)

class PureRow extends PureComponent<RowProps> {
  override render(): ReactNode {
    return <Cells {...this.props} count={<RenderCount name={this.props.product.name} />} />
  }
}

const ROWS = { Plain: ProductRow, memo: MemoRow, PureComponent: PureRow }
export const ROW_KINDS = ['Plain', 'memo', 'PureComponent'] as const
export const HOOKS = ['useMemo', 'useCallback'] as const

export interface Tuning {
  rows: (typeof ROW_KINDS)[number]
  hooks: readonly (typeof HOOKS)[number][]
}

function Table({ rows, hooks }: Tuning): ReactNode {
  const [note, setNote] = useState('')
  const [withTax, setWithTax] = useState(false)
  const [picked, setPicked] = useState<string[]>([])

  const sameProducts = useMemo(() => priceList(withTax), [withTax])
  // An updater function reads the state, so that the callback need not depend on it.
  const samePick = useCallback((name: string) => setPicked((names) => toggled(names, name)), [])

  const Row = ROWS[rows]
  const products = hooks.includes('useMemo') ? sameProducts : priceList(withTax)
  const pick = hooks.includes('useCallback') ? samePick : (name: string) => samePick(name)

  return (
    <Shell
      title="Garden tools"
      count={<RenderCount name="Table" />}
      note={note}
      onNoteChange={setNote}
      withTax={withTax}
      onTaxChange={setWithTax}
    >
      {products.map((product) => (
        <Row
          key={product.name}
          product={product}
          picked={picked.includes(product.name)}
          onPick={pick}
        />
      ))}
    </Shell>
  )
}

export function TunedTable(initial: Tuning): ReactNode {
  const [{ rows, hooks }, setTuning] = useState(initial)
  return (
    <>
      <Choice
        legend="The rows are"
        options={ROW_KINDS}
        value={rows}
        onChange={(next) => setTuning({ rows: next, hooks })}
      />
      <Switches
        legend="The table uses"
        options={HOOKS}
        on={hooks}
        onChange={(next) => setTuning({ rows, hooks: next })}
      />
      <Table key={[rows, ...hooks].join()} rows={rows} hooks={hooks} />
    </>
  )
}
