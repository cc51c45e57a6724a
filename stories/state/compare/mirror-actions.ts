import type { BoardActions, Change } from 'react-pattern-catalog/board'
import type { Column } from './columns/column'

/** Actions that do the same on every board. */
export function mirrorActions(columns: Column[]): BoardActions {
  function onEach(act: (actions: BoardActions) => void): void {
    for (const board of columns.map((column) => column.snapshot())) if (board) act(board.actions)
  }

  /** Each board changes the row as it knows it, with its own server's id, or not at all. */
  const onOwnRow = (action: 'save' | 'remove') => (change: Change) => {
    for (const board of columns.map((column) => column.snapshot())) {
      const row =
        change.type === 'add' ? change.row : board?.rows.find(({ key }) => key === change.row.key)
      if (!row) continue
      const { key, id, owner, title, done } = row
      board?.actions[action]({ ...change, row: { key, id, owner, title, done } })
    }
  }

  return {
    selectAccount: (account) => onEach((actions) => actions.selectAccount(account)),
    search: (text) => onEach((actions) => actions.search(text)),
    refresh: () => onEach((actions) => actions.refresh()),
    loadMore: () => onEach((actions) => actions.loadMore()),
    save: onOwnRow('save'),
    remove: onOwnRow('remove'),
    undo: (change) => onEach((actions) => actions.undo(change)),
    dismiss: (id) => onEach((actions) => actions.dismiss(id)),
  }
}
