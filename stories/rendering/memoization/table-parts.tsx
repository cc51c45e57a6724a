import type { ReactNode } from 'react'
import { Input } from '#src/ui/input'
import { Chip } from '#stories/support/demo/chips'
import { Panel } from '#stories/support/demo/panel'
import styles from './memoization.module.css'
import type { RowProps } from './products'

export function Cells({
  product,
  selected,
  onSelect,
  count,
}: RowProps & { count: ReactNode }): ReactNode {
  return (
    <tr data-flash>
      <th scope="row">
        <label>
          <input type="checkbox" checked={selected} onChange={() => onSelect(product.name)} />
          {product.name}
        </label>
      </th>
      <td>{product.price}</td>
      <td>{count}</td>
    </tr>
  )
}

interface TableFrameProps {
  title: string
  count: ReactNode
  note: string
  onNoteChange: (note: string) => void
  withTax: boolean
  onTaxChange: (withTax: boolean) => void
  children: ReactNode
}

export function TableFrame({
  title,
  count,
  note,
  onNoteChange,
  withTax,
  onTaxChange,
  children,
}: TableFrameProps): ReactNode {
  return (
    <Panel title={title} aside={count}>
      <div className={styles.controls}>
        <Input
          aria-label="Note"
          placeholder="Type a note"
          value={note}
          onChange={({ target }) => onNoteChange(target.value)}
        />
        <Chip
          type="checkbox"
          checked={withTax}
          onChange={({ target }) => onTaxChange(target.checked)}
        >
          Tax
        </Chip>
      </div>
      <table aria-label="Products" className={styles.table}>
        <tbody>{children}</tbody>
      </table>
    </Panel>
  )
}
