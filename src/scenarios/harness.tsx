import { StrictMode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot, type Root } from 'react-dom/client'
import { TaskBoard, type Task, type TaskStore } from '../board'
import { createNetwork, type Clock, type Network } from '../mocks'
import { createTaskBackend, type TaskBackend } from '../mocks/task-backend'
import { CheckFailure } from './checks'
import { BoardDriver, DEBOUNCE_MS, UNDO_MS, type ScenarioUser } from './driver'
import { ACCOUNTS, SEEDS } from './fixtures'
import { addReplica } from './replica'
import { createSpyApi, type ApiSpy } from './spy-api'

export interface HarnessOptions {
  store: TaskStore
  /** The board is put in a new child of this element. */
  container: HTMLElement
  user: ScenarioUser
}

/** One board with a server of its own, not yet mounted. */
export interface Harness extends ApiSpy {
  board: BoardDriver
  network: Network<TaskBackend>
  server: TaskBackend
  /** The server's task with this title. */
  task: (title: string) => Task
  /** With `live: false` the board gets no socket. */
  mount: (options?: { pageSize?: number; live?: boolean }) => Promise<void>
  unmount: () => Promise<void>
  /** Lists show the tasks as they are now, until the returned function lets them catch up. */
  lagReads: () => () => void
  dispose: () => void
}

export function createHarness({ store, container, user }: HarnessOptions, clock: Clock): Harness {
  const server = createTaskBackend(SEEDS)
  const lagReads = addReplica(server)
  const network = createNetwork(server)
  const element = container.appendChild(document.createElement('div'))
  let root: Root | undefined
  const { api, ...spy } = createSpyApi(network)

  return {
    ...spy,
    lagReads,
    board: new BoardDriver(element, network, user, clock),
    network,
    server,
    task(title) {
      const task = ACCOUNTS.flatMap((owner) => server.tasks(owner)).find(
        (each) => each.title === title,
      )
      if (!task) throw new CheckFailure(`The server’s task “${title}”`, 'one', 'none')
      return task
    },
    async mount({ pageSize, live = true } = {}) {
      root = createRoot(element)
      flushSync(() =>
        root?.render(
          <StrictMode>
            <TaskBoard
              store={store}
              api={live ? api : { ...api, listen: undefined }}
              pageSize={pageSize}
              accounts={ACCOUNTS}
              debounceMs={DEBOUNCE_MS}
              undoMs={UNDO_MS}
            />
          </StrictMode>,
        ),
      )
      await network.settled()
    },
    async unmount() {
      root?.unmount()
      root = undefined
      await network.settled()
    },
    dispose() {
      root?.unmount()
      network.close()
      element.remove()
    },
  }
}
