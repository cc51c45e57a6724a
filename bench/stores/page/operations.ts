import type { TaskStore } from 'react-pattern-catalog/board'
import { measure, pageSettled } from '../../harness/page/measure'
import { BURST, DELETED, REPEATS, SIZES, type Operation, type Size } from '../plan'
import { answerAll, assertOpenCount, assertRows, find, labelled, mountBoard } from './board'
import { createServer } from './server'

/** The steps of one round, in order. */
export interface Round {
  prepare: (size: Size) => void
  run: (operation: Operation) => Promise<void>
  leave: () => Promise<void>
}

const PER_TASK = 20

const radio = (n: number): HTMLElement => find(`[role="radiogroup"] > :nth-child(${n}) input`)

export function createRound(store: TaskStore): Round {
  let size = SIZES.normal
  let server = createServer(0)
  let unmount: (() => void) | undefined

  /** Each is told which repeat this is. Only what is inside `measure` is timed. */
  const operations: Record<Operation, (repeat: number) => Promise<void>> = {
    load: () => measure('load', [() => (unmount = mountBoard(store, server, size.rows))]),
    async toggle(repeat) {
      const task = server.tasks()[repeat]
      if (!task) throw new Error('There are too few tasks to toggle.')
      const checkbox = labelled(task.title)
      await measure('toggle', [() => checkbox.click()])
      const toggled = { ...task, done: !task.done, saving: true }
      assertRows(server.tasks().with(repeat, toggled))
    },
    async filter() {
      const [all, open] = [radio(1), radio(2)]
      await measure('filter', [() => open.click()])
      assertRows(server.tasks().filter(({ done }) => !done))
      await measure('filter', [() => all.click()])
    },
    live: (repeat) => measure('live', [server.toggle(size.rows - repeat)]),
    burst() {
      const length = BURST * size.updateScale
      const updates = Array.from({ length }, (_, n) => server.toggle(size.rows - (n % size.rows)))
      return measure('burst', updates)
    },
    deleted() {
      // Several to a task, or the trace of so many tasks would take seconds to read.
      const jobs = Array.from({ length: (DELETED * size.updateScale) / PER_TASK }, () => {
        const messages = Array.from({ length: PER_TASK }, server.deleteUnseen)
        return () => messages.forEach((send) => send())
      })
      return measure('deleted', jobs)
    },
  }

  /** A response is part of the operation that made the store ask for it. */
  async function measureResponses(operation: Operation): Promise<void> {
    for (let responses = server.answer(); responses.length > 0; responses = server.answer())
      await measure(operation, responses)
  }

  return {
    prepare(next) {
      size = next
      server = createServer(size.rows)
      document.body.classList.toggle('hide-rows', !size.rowsVisible)
    },
    async run(operation) {
      for (let repeat = 0; repeat < (REPEATS[operation] ?? 1); repeat++) {
        await operations[operation](repeat)
        await measureResponses(operation)
        assertOpenCount(server.tasks())
      }
      assertRows(server.tasks())
      if (operation !== 'load') return
      // A store refetches when its socket opens. The baseline does not, so this is not measured.
      server.openSockets()
      await answerAll(server)
    },
    async leave() {
      unmount?.()
      unmount = undefined
      server = createServer(0)
      await pageSettled()
    },
  }
}
