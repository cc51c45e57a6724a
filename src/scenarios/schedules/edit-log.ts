import * as v from 'valibot'
import type { LoggedRequest } from '../../mocks'
import { CheckFailure } from '../checks'
import type { Harness } from '../harness'
import { watchSaves } from './watch-saves'

type Edit = { key: string } & (
  { type: 'add' | 'title' | 'delete'; value: string } | { type: 'done'; value: boolean }
)

/** Records the user's edits, to check at the end that none was lost. */
export interface EditLog {
  record: (edit: Edit) => void
  undoDelete: (key: string | undefined) => void
  wasDeleted: (title: string) => boolean
  touchedByOthers: (key: string) => void
  /** Records the visible errors. Call it after every step, since one may be dismissed later. */
  readAlerts: () => void
  check: () => void
}

const OWNERS = ['ada', 'lin']

function expectedMessage({ type, value }: Edit): string {
  if (type === 'done') return `as ${value ? 'done' : 'open'}`
  return type === 'title' ? `to “${value}”` : `${type} “`
}

export function createEditLog(harness: Harness): EditLog {
  const { board, network, server } = harness
  const edits: (Edit & { after: number })[] = []
  const alerts = new Map<Element, { key?: string; text: string; editsBefore: Edit[] }>()
  const changedByOthers = new Set<string>()
  const allTasks = (): ReturnType<typeof server.tasks> =>
    OWNERS.flatMap((owner) => server.tasks(owner))

  // Kept, because a task that is later deleted can no longer be looked up.
  const ids = new Map<string, number>()
  watchSaves(harness, ({ key, id }) => ids.set(key, id))

  function wasSaved(edit: Edit & { after: number }): boolean {
    if (edit.type === 'add') return ids.has(edit.key)
    if (edit.type === 'delete') return !allTasks().some(({ key }) => key === edit.key)
    const carriesEdit = ({ id, applied, path, body }: LoggedRequest): boolean =>
      id > edit.after &&
      applied &&
      path === `/tasks/${String(ids.get(edit.key))}` &&
      v.is(v.object({ [edit.type]: v.literal(edit.value) }), body)
    return network.requests('update').some(carriesEdit)
  }

  function checkEdit(edit: (typeof edits)[number], later: Edit[]): void {
    const { key, type, value } = edit
    const what = `The edit “${type}: ${String(value)}”`
    // A store may merge an edit into a later one.
    if (later.some((next) => next.key === key && [type, 'delete'].includes(next.type))) return
    const reports = [...alerts.values()].filter((alert) => alert.key === key)
    const isAboutEdit = ({ text, editsBefore }: (typeof reports)[number]): boolean =>
      editsBefore.includes(edit) && text.includes(expectedMessage(edit))
    if (reports.some(isAboutEdit)) return
    if (!wasSaved(edit)) throw new CheckFailure(what, 'saved or reported', 'neither')

    const task = allTasks().find((each) => each.key === key)
    // A write that timed out may have been applied after this one.
    const timedOut = reports.some(({ text }) => text.includes('did not answer'))
    if (!task || changedByOthers.has(key) || timedOut || (type !== 'done' && type !== 'title'))
      return
    if (task[type] !== value) throw new CheckFailure(what, 'applied last', String(task[type]))
  }

  return {
    record: (edit) => void edits.push({ ...edit, after: network.log.entries().length }),
    undoDelete(key) {
      edits.splice(
        edits.findLastIndex((edit) => edit.key === key && edit.type === 'delete'),
        1,
      )
    },
    wasDeleted: (title) =>
      edits.some(
        ({ key, value }) =>
          value === title && edits.some((edit) => edit.key === key && edit.type === 'delete'),
      ),
    touchedByOthers: (key) => void changedByOthers.add(key),
    readAlerts() {
      for (const alert of board.root.querySelectorAll<HTMLElement>('[role="alert"] [data-row]')) {
        if (alerts.has(alert)) continue
        alerts.set(alert, {
          key: alert.dataset.row,
          text: alert.textContent,
          editsBefore: [...edits],
        })
      }
    },
    check() {
      edits.forEach((edit, index) => checkEdit(edit, edits.slice(index + 1)))
      for (const key of ids.keys()) {
        const asked =
          changedByOthers.has(key) ||
          edits.some((edit) => edit.key === key && edit.type === 'delete')
        if (!asked && !allTasks().some((task) => task.key === key)) {
          throw new CheckFailure(`The task ${key}, which nobody deleted`, 'on the server', 'gone')
        }
      }
    },
  }
}
