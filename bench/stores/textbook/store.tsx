import { createContext, use, useCallback, useRef, useState, type ReactNode } from 'react'
import type {
  BoardActions,
  BoardStatus,
  Change,
  Failure,
  Row,
  StoreProviderProps,
  TaskStore,
} from 'react-pattern-catalog/board'
import { newId } from '#src/lib/new-id'
import { saveFailure } from '#src/stores/shared/failures'
import { useTasks } from './use-tasks'

interface Board {
  tasks: Row[]
  status: BoardStatus
  pending: Change[]
  failures: Failure[]
  actions: BoardActions
}

const BoardContext = createContext<Board | null>(null)

function Provider({ options, children }: StoreProviderProps): ReactNode {
  const { api, undoMs } = options
  const [pending, setPending] = useState<Change[]>([])
  const [failures, setFailures] = useState<Failure[]>([])
  const onError = useCallback((message: string) => setFailures([{ id: newId(), message }]), [])
  const { tasks, setTasks, status, actions } = useTasks(options, onError)
  const deletes = useRef(
    new Map<string, { timer: ReturnType<typeof setTimeout>; snapshot: Row[] }>(),
  )

  const finish = (change: Change): void =>
    setPending((all) => all.filter(({ id }) => id !== change.id))

  async function save(change: Change): Promise<void> {
    const { key, id, owner, title, done } = change.row
    const snapshot = tasks
    const replace = (next: Row): void =>
      setTasks((all) => all.map((row) => (row.key === key ? next : row)))
    setPending((all) => [...all, change])
    try {
      if (change.type === 'edit') {
        replace({ ...change.row, ...change.patch })
        if (id !== undefined) replace(await api.update(id, change.patch))
      } else {
        setTasks([change.row, ...tasks])
        replace(await api.create({ key, owner, title, done }))
      }
    } catch (error) {
      setTasks(snapshot)
      setFailures((all) => [...all, saveFailure(change, error)])
    } finally {
      finish(change)
    }
  }

  function remove(change: Change): void {
    const { key, id } = change.row
    const snapshot = tasks
    async function send(): Promise<void> {
      finish(change)
      try {
        if (id !== undefined) await api.remove(id)
      } catch (error) {
        setTasks(snapshot)
        setFailures((all) => [...all, saveFailure(change, error)])
      }
    }
    setTasks(tasks.filter((row) => row.key !== key))
    setPending((all) => [...all, change])
    deletes.current.set(change.id, { timer: setTimeout(() => void send(), undoMs), snapshot })
  }

  function undo(change: Change): void {
    const waiting = deletes.current.get(change.id)
    if (!waiting) return
    clearTimeout(waiting.timer)
    setTasks(waiting.snapshot)
    finish(change)
  }

  const board: Board = {
    tasks: tasks.map((row) => ({
      ...row,
      saving: pending.some((change) => change.row.key === row.key),
    })),
    status,
    pending,
    failures,
    actions: {
      ...actions,
      save: (change) => void save(change),
      remove,
      undo,
      dismiss: (id) => setFailures((all) => all.filter((failure) => failure.id !== id)),
    },
  }
  return <BoardContext value={board}>{children}</BoardContext>
}

function useBoard(): Board {
  const board = use(BoardContext)
  if (!board) throw new Error('The hooks of textbookStore must be used inside its Provider.')
  return board
}

/** The board as a good tutorial would write it. It has bugs, on purpose: do not copy it. */
export const textbookStore: TaskStore = {
  id: 'textbook',
  Provider,
  useActions: () => useBoard().actions,
  useStatus: () => useBoard().status,
  useRowKeys: (filter) =>
    useBoard()
      .tasks.filter(({ done }) => filter === 'all' || done === (filter === 'done'))
      .map(({ key }) => key),
  useRow: (key) => useBoard().tasks.find((row) => row.key === key),
  useOpenCount: () => useBoard().tasks.filter(({ done }) => !done).length,
  usePending: () => useBoard().pending,
  useFailures: () => useBoard().failures,
}
