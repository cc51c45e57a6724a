import { useEffect, useReducer } from 'react'
import type { Row, TaskStore } from 'react-pattern-catalog/board'

/**
 * Broken on purpose: `useRow` reads a mutable value while it renders, and subscribes in an effect.
 * It keeps one row. The hooks that the checks do not use come from `base`.
 */
export function createMutableStore(base: TaskStore): TaskStore {
  let row: Row | undefined
  const listeners = new Set<() => void>()
  function setRow(next: Row | undefined): void {
    row = next
    for (const listener of listeners) listener()
  }

  return {
    ...base,
    Provider({ options, children }) {
      const { api, account } = options
      useEffect(() => {
        void api.list({ owner: account, q: '', limit: 1 }).then(({ tasks }) => setRow(tasks[0]))
        const close = api.listen?.(account, (message) => {
          if (message.type === 'saved') setRow(message.task)
        })
        return () => {
          close?.()
          row = undefined
        }
      }, [api, account])
      return <base.Provider options={options}>{children}</base.Provider>
    },
    useActions: () => ({
      ...base.useActions(),
      save: (change) => setRow({ ...change.row, ...(change.type === 'edit' && change.patch) }),
    }),
    useRow() {
      const [, rerender] = useReducer((renders: number) => renders + 1, 0)
      useEffect(() => {
        listeners.add(rerender)
        rerender()
        return () => void listeners.delete(rerender)
      }, [])
      return row
    },
  }
}
