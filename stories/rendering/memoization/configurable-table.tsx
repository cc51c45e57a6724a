import { memo, PureComponent, useCallback, useMemo, useState, type ReactNode } from 'react'
import { Choice, Switches } from '#stories/support/demo/switches'
import { RenderCount } from '#stories/support/renders/render-count'
import { ProductRow } from './product-table'
import { priceList, toggled, type RowProps } from './products'
import { Cells, TableFrame } from './table-parts'

const MemoRow = memo(ProductRow)

class PureRow extends PureComponent<RowProps> {
  override render(): ReactNode {
    return <Cells {...this.props} count={<RenderCount name={this.props.product.name} />} />
  }
}

const ROWS = { Plain: ProductRow, memo: MemoRow, PureComponent: PureRow }
export const ROW_KINDS = ['Plain', 'memo', 'PureComponent'] as const
export const HOOKS = ['useMemo', 'useCallback'] as const

export interface MemoOptions {
  rows: (typeof ROW_KINDS)[number]
  hooks: readonly (typeof HOOKS)[number][]
}

function Table({ rows, hooks }: MemoOptions): ReactNode {
  const [note, setNote] = useState('')
  const [withTax, setWithTax] = useState(false)
  const [selected, setSelected] = useState<string[]>([])

  const memoizedProducts = useMemo(() => priceList(withTax), [withTax])
  // The updater function receives the state, so the callback needs no dependencies.
  const memoizedSelect = useCallback(
    (name: string) => setSelected((names) => toggled(names, name)),
    [],
  )

  const Row = ROWS[rows]
  const products = hooks.includes('useMemo') ? memoizedProducts : priceList(withTax)
  const select = hooks.includes('useCallback')
    ? memoizedSelect
    : (name: string) => memoizedSelect(name)

  return (
    <TableFrame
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
          selected={selected.includes(product.name)}
          onSelect={select}
        />
      ))}
    </TableFrame>
  )
}

export function ConfigurableTable(initial: MemoOptions): ReactNode {
  const [{ rows, hooks }, setOptions] = useState(initial)
  return (
    <>
      <Choice
        legend="The rows are"
        options={ROW_KINDS}
        value={rows}
        onChange={(next) => setOptions({ rows: next, hooks })}
      />
      <Switches
        legend="The table uses"
        options={HOOKS}
        on={hooks}
        onChange={(next) => setOptions({ rows, hooks: next })}
      />
      <Table key={[rows, ...hooks].join()} rows={rows} hooks={hooks} />
    </>
  )
}
