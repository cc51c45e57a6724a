import { use, type ReactNode } from 'react'
import { Button } from '../../ui/button'
import { Icon } from '../../ui/icon'
import { Input, Select } from '../../ui/input'
import styles from './board-view.module.css'
import { LabelsContext } from './labels'
import { useActions, useStatus } from './store-hooks'

interface QueryBarProps {
  accounts: readonly string[]
}

export function QueryBar({ accounts }: QueryBarProps): ReactNode {
  const labels = use(LabelsContext)
  const { account, search } = useStatus()
  const actions = useActions()
  return (
    <div className={styles.bar}>
      <Select
        form=""
        aria-label={labels.account}
        value={account}
        onChange={(event) => actions.selectAccount(event.target.value)}
      >
        {[...new Set([...accounts, account])].map((name) => (
          <option key={name} value={name}>
            {name}
          </option>
        ))}
      </Select>
      <Input
        type="search"
        form=""
        aria-label={labels.search}
        placeholder={labels.search}
        dir={search ? 'auto' : undefined}
        value={search}
        onChange={(event) => actions.search(event.target.value)}
      />
      <Button
        aria-label={labels.refresh}
        title={labels.refresh}
        className={styles.refresh}
        onClick={() => actions.refresh()}
      >
        <Icon name="refresh" />
      </Button>
    </div>
  )
}
