import type { TaskStore } from 'react-pattern-catalog/board'
import { BURST, TOGGLES, type Operation } from '../../scorecard/schema'
import { answerAll, assertRows, find, labelled, mountBoard, pageSettled } from './board'
import { createServer, type Server } from './server'

/** Runs each job in a task of its own, all queued at once, as responses and frames arrive. */
function runAsTasks(jobs: (() => void)[]): Promise<void> {
  const { port1, port2 } = new MessageChannel()
  return new Promise((resolve) => {
    port1.onmessage = ({ data }: MessageEvent<number>) => {
      jobs[data]?.()
      if (data < jobs.length - 1) return
      port1.close()
      resolve()
    }
    jobs.forEach((_, index) => port2.postMessage(index))
  })
}

/** Puts the jobs, and all that follows from them, between two marks in the trace. */
async function measure(operation: Operation, jobs: (() => void)[]): Promise<void> {
  if (jobs.length === 0) throw new Error(`The board sent no request during "${operation}".`)
  await pageSettled()
  console.timeStamp(`start ${operation}`)
  await runAsTasks(jobs)
  await pageSettled()
  console.timeStamp(`end ${operation}`)
}

/** The steps of one round, in order. The runner measures the heap between them. */
export interface Operations {
  prepare: (rows: number) => void
  load: () => Promise<void>
  use: () => Promise<void>
  leave: () => Promise<void>
}

export function createOperations(store: TaskStore): Operations {
  let server: Server = createServer(0)
  let unmount: (() => void) | undefined

  async function toggle(): Promise<void> {
    for (const [index, task] of server.tasks().slice(0, TOGGLES).entries()) {
      const box = labelled(task.title)
      await measure('toggle', [() => box.click()])
      const toggled = { ...task, done: !task.done, saving: true }
      assertRows(server.tasks().with(index, toggled))
      await measure('toggle', server.answer())
      assertRows(server.tasks())
    }
  }

  async function filter(): Promise<void> {
    const radio = (n: number): HTMLElement => find(`[role="radiogroup"] > :nth-child(${n}) input`)
    const [all, open] = [radio(1), radio(2)]
    await measure('filter', [() => open.click()])
    assertRows(server.tasks().filter(({ done }) => !done))
    await measure('filter', [() => all.click()])
    assertRows(server.tasks())
  }

  async function burst(): Promise<void> {
    const tasks = server.tasks().slice(0, BURST)
    await measure(
      'burst',
      tasks.map(({ id, done }) => server.edit(id, { done: !done })),
    )
    assertRows(server.tasks())
  }

  return {
    prepare(rows) {
      server = createServer(rows)
    },
    async load() {
      const rows = server.tasks().length
      await measure('load', [() => (unmount = mountBoard(store, server, rows))])
      await measure('load', server.answer())
      assertRows(server.tasks())
    },
    async use() {
      // Every store refetches when its socket opens. The baseline does not, so this is not
      // measured.
      server.openSockets()
      await answerAll(server)
      await toggle()
      await filter()
      await burst()
    },
    async leave() {
      unmount?.()
      unmount = undefined
      server = createServer(0)
      await pageSettled()
    },
  }
}
