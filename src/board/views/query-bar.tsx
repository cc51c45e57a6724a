import type { ReactNode } from 'react'
import { Button } from '../../ui/button'
import { Icon } from '../../ui/icon'
import { Input, Select } from '../../ui/input'
import styles from './board-view.module.css'
import { useActions, useStatus } from './store-hooks'

interface QueryBarProps {
  accounts: readonly string[]
}

export function QueryBar({ accounts }: QueryBarProps): ReactNode {
  const { account, search } = useStatus()
  const actions = useActions()
  return (
    <div className={styles.bar}>
      <Select
        aria-label="Account"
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
        aria-label="Search tasks"
        placeholder="Search tasks"
        dir={search ? 'auto' : undefined}
        value={search}
        onChange={(event) => actions.search(event.target.value)}
      />
      <Button
        aria-label="Refresh"
        title="Refresh"
        className={styles.refresh}
        onClick={() => actions.refresh()}
      >
        <Icon name="refresh" />
      </Button>
    </div>
  )
}
