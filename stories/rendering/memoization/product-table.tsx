import { useState, type ReactNode } from 'react'
import { useRenderCount } from '#stories/support/renders/render-count'
import { priceList, toggled, type RowProps } from './products'
import { Cells, TableFrame } from './table-parts'

export function ProductRow(props: RowProps): ReactNode {
  return <Cells {...props} count={useRenderCount(props.product.name)} />
}

export function ProductTable({ title }: { title: string }): ReactNode {
  const [note, setNote] = useState('')
  const [withTax, setWithTax] = useState(false)
  const [selected, setSelected] = useState<string[]>([])
  const count = useRenderCount('Table')

  const select = (name: string): void => setSelected((names) => toggled(names, name))
  const rows = priceList(withTax).map((product) => (
    <ProductRow
      key={product.name}
      product={product}
      selected={selected.includes(product.name)}
      onSelect={select}
    />
  ))

  return (
    <TableFrame
      title={title}
      count={count}
      note={note}
      onNoteChange={setNote}
      withTax={withTax}
      onTaxChange={setWithTax}
    >
      {rows}
    </TableFrame>
  )
}
