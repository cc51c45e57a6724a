import { useEffect, useState, type Dispatch, type SetStateAction } from 'react'
import type {
  BoardActions,
  BoardStatus,
  ReadState,
  Row,
  StoreOptions,
} from 'react-pattern-catalog/board'
import { matchesSearch } from '#src/board/title'
import { errorMessage } from '#src/lib/error-message'

export type SetTasks = Dispatch<SetStateAction<Row[]>>

interface Tasks {
  tasks: Row[]
  setTasks: SetTasks
  status: BoardStatus
  actions: Pick<BoardActions, 'selectAccount' | 'search' | 'refresh' | 'loadMore'>
}

function useDebounced<T>(value: T, ms: number): T {
  const [debounced, setDebounced] = useState(value)
  useEffect(() => {
    const timer = setTimeout(() => setDebounced(value), ms)
    return () => clearTimeout(timer)
  }, [value, ms])
  return debounced
}

export function useTasks(options: StoreOptions, onError: (message: string) => void): Tasks {
  const { api, pageSize, debounceMs } = options
  const [account, setAccount] = useState(options.account)
  const [search, setSearch] = useState('')
  const [tasks, setTasks] = useState<Row[]>([])
  const [cursor, setCursor] = useState<number>()
  const [read, setRead] = useState<ReadState>({ status: 'idle' })
  const [loaded, setLoaded] = useState(false)
  const [refreshes, setRefreshes] = useState(0)
  const [reconnecting, setReconnecting] = useState(false)
  const q = useDebounced(search.trim(), debounceMs)

  // #region queries
  // #region latest
  useEffect(() => {
    let ignore = false
    async function load(): Promise<void> {
      setRead({ status: 'loading', kind: 'refresh' })
      try {
        const page = await api.list({ owner: account, q, limit: pageSize })
        if (ignore) return
        setTasks(page.tasks)
        setCursor(page.cursor)
        setLoaded(true)
        setRead({ status: 'idle' })
      } catch (error) {
        if (!ignore) setRead({ status: 'error', kind: 'refresh', message: errorMessage(error) })
      }
    }
    void load()
    // #region clean-up
    return () => {
      ignore = true
    }
    // #endregion
  }, [api, account, q, pageSize, refreshes])
  // #endregion

  async function loadMore(): Promise<void> {
    if (read.status === 'loading') return
    setRead({ status: 'loading', kind: 'more' })
    try {
      const page = await api.list({ owner: account, q, limit: pageSize, cursor })
      setTasks((current) => [...current, ...page.tasks])
      setCursor(page.cursor)
      setRead({ status: 'idle' })
    } catch (error) {
      setRead({ status: 'error', kind: 'more', message: errorMessage(error) })
    }
  }
  // #endregion

  // #region live, socket
  useEffect(() => {
    let close: (() => void) | undefined
    let timer: ReturnType<typeof setTimeout> | undefined
    function connect(): void {
      close = api.listen?.(account, (message) => {
        if (message.type === 'open') setReconnecting(false)
        if (message.type === 'error') onError(message.message)
        if (message.type === 'closed') {
          setReconnecting(true)
          timer = setTimeout(connect, 3000)
        }
        if (message.type === 'deleted') {
          setTasks((current) => current.filter(({ id }) => id !== message.id))
        }
        if (message.type === 'saved') {
          const { task } = message
          setTasks((current) => {
            const known = current.some(({ key }) => key === task.key)
            if (known) return current.map((row) => (row.key === task.key ? task : row))
            return matchesSearch(task.title, q) ? [task, ...current] : current
          })
        }
      })
    }
    connect()
    // #region clean-up
    return () => {
      clearTimeout(timer)
      close?.()
    }
    // #endregion
  }, [api, account, q, onError])
  // #endregion

  return {
    tasks,
    setTasks,
    status: { account, search, read, loaded, reconnecting, hasMore: cursor !== undefined },
    actions: {
      selectAccount(name) {
        setAccount(name)
        setTasks([])
        setLoaded(false)
      },
      search: setSearch,
      refresh: () => setRefreshes(refreshes + 1),
      loadMore: () => void loadMore(),
    },
  }
}
