import type { Task } from '../../board'
import type { HeldRequest } from '../../mocks'
import { CheckFailure } from '../checks'
import type { Harness } from '../harness'
import { describeRow } from '../page'
import { watchSaves } from './watch-saves'

/** Two saves of one field may reach the server in either order, whether or not they do this time. */
export function checkNoOverlap({ network }: Harness, waiting: HeldRequest[]): void {
  const fields = network
    .requests('update')
    .filter(
      ({ id, outcome }) => outcome === 'pending' && waiting.some((held) => held.request.id === id),
    )
    .flatMap(({ path, body }) => Object.keys(body ?? {}).map((field) => `${field} of ${path}`))
  const repeated = fields.find((field, index) => fields.indexOf(field) !== index)
  if (repeated) throw new CheckFailure(`Saves in flight for ${repeated}`, 'one', 'several')
}

/** Returns a check that no row shows an older version of its task than it has shown before. */
export function watchVersions(harness: Harness): () => void {
  const versions: Task[] = []
  watchSaves(harness, (task) => versions.push(task))
  const shown = new Map<string, Task>()

  return () => {
    for (const row of harness.board.rows().filter(({ saving }) => !saving)) {
      const before = shown.get(row.key)
      // The page has no version number, so take the oldest that the row could be.
      const now = versions.find(
        (task) =>
          task.key === row.key &&
          task.version >= (before?.version ?? 0) &&
          describeRow(task) === describeRow(row),
      )
      if (!now) {
        const expected = before ? `${describeRow(before)}, or newer` : 'one that the server has had'
        throw new CheckFailure('The version of a row', expected, describeRow(row))
      }
      shown.set(row.key, now)
    }
  }
}
