import { useState, type ReactNode } from 'react'
import { TitleField } from '#src/board/views/title-field'
import { newId } from '#src/lib/new-id'
import { ACCOUNTS } from '#src/scenarios/fixtures'
import { Button } from '#src/ui/button'
import { Input, Select } from '#src/ui/input'
import styles from './compare.module.css'
import { useChanges, type Comparison } from './comparison'

/** The header that the boards share. */
export function Controls({ comparison }: { comparison: Comparison }): ReactNode {
  useChanges(comparison)
  const { columns, actions } = comparison
  // Every board is given the same account and search, so any of them can say what they are.
  const { account = 'ada', search = '' } = columns[0]?.snapshot()?.status ?? {}
  const [text, setText] = useState('')

  function add(title: string): void {
    const row = { key: newId(), owner: account, title, done: false }
    actions.save({ type: 'add', id: newId(), row })
    setText('')
  }

  return (
    <div role="group" aria-label="Controls for all the boards" className={styles.controls}>
      <div>
        <Select
          aria-label="Account"
          value={account}
          onChange={(event) => actions.selectAccount(event.target.value)}
        >
          {ACCOUNTS.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </Select>
        <Input
          type="search"
          aria-label="Search tasks"
          placeholder="Search tasks"
          value={search}
          onChange={(event) => actions.search(event.target.value)}
        />
        <Button onClick={() => actions.refresh()}>Refresh</Button>
      </div>
      <TitleField
        aria-label="New task"
        placeholder="Add a task"
        submitLabel="Add"
        value={text}
        onValueChange={setText}
        onSubmit={add}
      />
    </div>
  )
}
