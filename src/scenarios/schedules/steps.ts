import { faults, type Fault } from '../../mocks'
import type { HeldRequest } from '../../mocks/controls'
import { DEBOUNCE_MS, UNDO_MS } from '../driver'
import type { Rig } from '../harness'
import type { Ledger } from './edit-log'

/** What a step acts on. */
export interface World extends Rig {
  ledger: Ledger
  live: boolean
  /** The requests that wait for the schedule to move them. */
  waiting: () => HeldRequest[]
  newTitle: (n: number) => string
  deliverFrames?: () => void
}

/** `n` picks the row, the request or the value. A step with nothing to act on does nothing. */
type Act = (world: World, n: number) => Promise<void> | void

const pick = <T>(items: readonly T[], n: number): T | undefined => items[n % items.length]

const onRow =
  (
    act: (
      world: World,
      row: { key: string; title: string; done: boolean },
      n: number,
    ) => Promise<void>,
  ): Act =>
  async (world, n) => {
    const row = pick(world.board.rows(), n)
    if (row) await act(world, row, n)
  }

const press =
  (button: string): Act =>
  async ({ board }) => {
    if (board.has('button', button)) await board.press(button)
  }

/** Another user's change. Without a socket the board could not know of it, so there is none. */
const theirs =
  (act: (world: World, task: { id: number; done: boolean }, n: number) => unknown): Act =>
  (world, n) => {
    const task = pick(world.server.tasks(world.board.value('combobox', 'Account')), n)
    if (!task || !world.live) return
    world.ledger.touchedByOthers(task.key)
    act(world, task, n)
  }

const fail =
  (fault: (world: World, stage: HeldRequest['stage']) => Fault): Act =>
  (world, n) => {
    const request = pick(world.waiting(), n)
    request?.decide(fault(world, request.stage))
  }

function recordAdd({ board, ledger }: World, title: string): void {
  // A repeated add may show under a newer title, or not at all: then it was saved the first time.
  const row = board.rows().find((each) => each.title === title)
  if (row) ledger.record({ key: row.key, type: 'add', value: title })
}

/** Every kind of step: the user's, another user's, the network's and the socket's. */
export const STEPS = {
  toggle: onRow(async ({ board, ledger }, { key, title, done }) => {
    ledger.record({ key, type: 'done', value: !done })
    await board.toggle(title)
  }),
  rename: onRow(async ({ board, ledger, newTitle }, { key, title }, n) => {
    const value = newTitle(n)
    ledger.record({ key, type: 'title', value })
    await board.rename(title, value)
  }),
  delete: onRow(async ({ board, ledger }, { key, title }) => {
    ledger.record({ key, type: 'delete', value: title })
    await board.press(`Delete ${title}`)
  }),
  add: async (world, n) => {
    const title = world.newTitle(n)
    await world.board.add(title)
    world.board.expectRow(title, { saving: true })
    recordAdd(world, title)
  },
  'add-again': async (world) => {
    const title = world.board.value('textbox', 'New task')
    // Adding a title that the user has deleted makes a second task, and rightly so.
    if (!title || world.ledger.wasDeleted(title)) return
    await world.board.press('Add')
    recordAdd(world, title)
  },
  undo: async ({ board, ledger }) => {
    if (!board.has('button', 'Undo')) return
    ledger.undoDelete(board.get('button', 'Undo').closest<HTMLElement>('[data-row]')?.dataset.row)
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
  'their-toggle': theirs(({ server }, { id, done }) => server.edit(id, { done: !done })),
  'their-rename': theirs(({ server, newTitle }, { id }, n) =>
    server.edit(id, { title: newTitle(n) }),
  ),
  'their-delete': theirs(({ server }, { id }) => server.remove(id)),

  deliver: ({ waiting }, n) => pick(waiting(), n)?.decide(),
  'deliver-reads': async ({ waiting, network }) => {
    for (let leg = 0; leg < 2; leg++) {
      for (const { request, decide } of waiting()) if (request.route === 'list') decide()
      await network.settled()
    }
  },
  // A 500 for a change that was saved is a lie that only the socket can expose.
  'fail-status': fail(({ live }, stage) => faults.status(stage === 'reply' && !live ? 504 : 500)),
  'fail-drop': fail(faults.drop),
  'fail-html': fail(faults.html),

  'drop-socket': ({ network }) => network.sockets.drop(),
  reconnect: async ({ network, board }) => {
    network.sockets.allow()
    await board.wait(2000)
  },
  'hold-frames': (world) => {
    world.deliverFrames = world.network.sockets.holdFrames()
  },
  'deliver-frames': ({ deliverFrames }) => deliverFrames?.(),
} satisfies Record<string, Act>

export type StepName = keyof typeof STEPS
