import { matchesSearch } from '../board/title'
import type { Task } from '../board'
import { listRoute, type TaskBackend } from '../mocks/task-backend'
import { ACCOUNTS } from './fixtures'

/**
 * Serves the server's lists from a read replica. The result makes the replica stop following the
 * server, and returns a function that lets it catch up.
 */
export function addReplica(server: TaskBackend): () => () => void {
  let snapshot: Task[] | undefined
  server.routes.list = listRoute(
    (owner, q = '') =>
      snapshot?.filter((task) => task.owner === owner && matchesSearch(task.title, q)) ??
      server.tasks(owner, q),
  )
  return () => {
    snapshot ??= ACCOUNTS.flatMap((owner) => server.tasks(owner))
    return () => (snapshot = undefined)
  }
}
