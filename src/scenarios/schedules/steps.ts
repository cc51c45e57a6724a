import { faults, type Fault } from '../../mocks'
import type { HeldRequest } from '../../network/controls'
import { DEBOUNCE_MS, UNDO_MS } from '../driver'
import type { Harness } from '../harness'
import type { EditLog } from './edit-log'

/** What a step acts on. */
export interface StepContext extends Harness {
  editLog: EditLog
  live: boolean
  /** The requests that are held until a step delivers or fails them. */
  waiting: () => HeldRequest[]
  newTitle: (n: number) => string
  deliverFrames?: () => void
  catchUp?: () => void
}

/** `n` picks the row, the request or the value. A step with nothing to act on does nothing. */
type Act = (context: StepContext, n: number) => Promise<void> | void

const pick = <T>(items: readonly T[], n: number): T | undefined => items[n % items.length]

const onRow =
  (
    act: (
      context: StepContext,
      row: { key: string; title: string; done: boolean },
      n: number,
    ) => Promise<void>,
  ): Act =>
  async (context, n) => {
    const row = pick(context.board.rows(), n)
    if (row) await act(context, row, n)
  }

const press =
  (button: string): Act =>
  async ({ board }) => {
    if (board.has('button', button)) await board.press(button)
  }

/** Another user's change. Without a socket the board could not know of it, so there is none. */
const asOtherUser =
  (act: (context: StepContext, task: { id: number; done: boolean }, n: number) => unknown): Act =>
  (context, n) => {
    const task = pick(context.server.tasks(context.board.value('combobox', 'Account')), n)
    if (!task || !context.live) return
    context.editLog.touchedByOthers(task.key)
    act(context, task, n)
  }

const fail =
  (fault: (context: StepContext, stage: HeldRequest['stage']) => Fault): Act =>
  (context, n) => {
    const request = pick(context.waiting(), n)
    request?.decide(fault(context, request.stage))
  }

/** Moves each waiting request of one kind to the server and back. */
const deliverAll =
  (kind: 'reads' | 'writes'): Act =>
  async ({ waiting, network }) => {
    for (let stage = 0; stage < 2; stage++) {
      for (const { request, decide } of waiting()) {
        if ((request.route === 'list') !== (kind === 'reads')) continue
        decide()
        // Writes go one by one, so that a replay applies them in the same order.
        if (kind === 'writes') await network.settled()
      }
      await network.settled()
    }
  }

function recordAdd({ board, editLog }: StepContext, title: string): void {
  // A repeated add may show under a newer title, or not at all: then it was saved the first time.
  const row = board.rows().find((each) => each.title === title)
  if (row) editLog.record({ key: row.key, type: 'add', value: title })
}

const toggle = onRow(async ({ board, editLog }, { key, title, done }) => {
  editLog.record({ key, type: 'done', value: !done })
  await board.toggle(title)
})

/** Every kind of step: the user's, another user's, the network's and the socket's. */
export const STEPS = {
  toggle,
  'toggle-twice': async (context, n) => {
    await toggle(context, n)
    await toggle(context, n)
  },
  rename: onRow(async ({ board, editLog, newTitle }, { key, title }, n) => {
    const value = newTitle(n)
    editLog.record({ key, type: 'title', value })
    await board.rename(title, value)
  }),
  delete: onRow(async ({ board, editLog }, { key, title }) => {
    editLog.record({ key, type: 'delete', value: title })
    await board.press(`Delete ${title}`)
  }),
  add: async (context, n) => {
    const title = context.newTitle(n)
    await context.board.add(title)
    context.board.expectRow(title, { saving: true })
    recordAdd(context, title)
  },
  'add-again': async (context) => {
    const title = context.board.value('textbox', 'New task')
    // Adding a title that the user has deleted makes a second task, and rightly so.
    if (!title || context.editLog.wasDeleted(title)) return
    await context.board.press('Add')
    recordAdd(context, title)
  },
  undo: async ({ board, editLog }) => {
    if (!board.has('button', 'Undo')) return
    editLog.undoDelete(board.get('button', 'Undo').closest<HTMLElement>('[data-row]')?.dataset.row)
    await board.press('Undo')
  },
  search: ({ board }, n) => board.search(pick(['red', '', 'the', 'blue'], n) ?? ''),
  type: ({ board }, n) => board.fill('searchbox', 'Search tasks', pick(['', 'red'], n) ?? ''),
  refresh: press('Refresh'),
  more: press('Load more'),
  switch: ({ board }) =>
    board.selectAccount(board.value('combobox', 'Account') === 'ada' ? 'lin' : 'ada'),
  wait: ({ board }, n) => board.wait(pick([UNDO_MS, DEBOUNCE_MS, UNDO_MS, 2000], n) ?? 0),

  'their-add': ({ board, server, live, newTitle }, n) => {
    if (live) server.add({ owner: board.value('combobox', 'Account'), title: newTitle(n) })
  },
  'their-toggle': asOtherUser(({ server }, { id, done }) => server.edit(id, { done: !done })),
  'their-rename': asOtherUser(({ server, newTitle }, { id }, n) =>
    server.edit(id, { title: newTitle(n) }),
  ),
  'their-delete': asOtherUser(({ server }, { id }) => server.remove(id)),

  deliver: ({ waiting }, n) => pick(waiting(), n)?.decide(),
  'deliver-reads': deliverAll('reads'),
  'deliver-writes': deliverAll('writes'),
  // Only the socket can reveal that a change was saved despite a 500, so without one use 504.
  'fail-status': fail(({ live }, stage) => faults.status(stage === 'reply' && !live ? 504 : 500)),
  'fail-drop': fail(faults.drop),
  'fail-html': fail(faults.html),

  'drop-socket': ({ network }) => network.sockets.drop(),
  reconnect: async ({ network, board }) => {
    network.sockets.allow()
    await board.wait(2000)
  },
  'hold-frames': (context) => {
    context.deliverFrames = context.network.sockets.holdFrames()
  },
  'deliver-frames': ({ deliverFrames }) => deliverFrames?.(),
  'bad-frame': ({ network }) => network.sockets.send('{"type":'),
  'close-twice': ({ emit }) => {
    emit({ type: 'closed' })
    emit({ type: 'closed' })
  },

  'lag-reads': (context) => {
    context.catchUp = context.lagReads()
  },
  'catch-up': ({ catchUp }) => catchUp?.(),
  // A read is behind only after several other steps, which chance would seldom line up.
  'lagging-refresh': async (context, n) => {
    context.catchUp = context.lagReads()
    await toggle(context, n)
    await deliverAll('writes')(context, n)
    await context.board.press('Refresh')
    await deliverAll('reads')(context, n)
  },
} satisfies Record<string, Act>

export type StepName = keyof typeof STEPS
