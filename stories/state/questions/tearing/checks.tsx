import {
  startTransition,
  StrictMode,
  useDeferredValue,
  useLayoutEffect,
  useState,
  type ReactNode,
} from 'react'
import { createRoot } from 'react-dom/client'
import { expect, vi } from 'vitest'
import type { Task, TaskStore } from 'react-pattern-catalog/board'
import { WAIT_LIMIT_MS } from 'react-pattern-catalog/mocks'
import { Slow } from '#stories/support/demo/slow'
import { createMemoryApi } from '../memory-api'

const TASK: Task = { id: 1, key: 'task', owner: 'ada', title: 'Old', done: false, version: 1 }
const NEW_TITLE = 'New'

// React yields to the browser once it has rendered for 5 ms.
const SLICE_MS = 6

/** Mounts `App` in the store and clicks its button. Gives the titles that each commit showed. */
async function run(
  store: TaskStore,
  server: ReturnType<typeof createMemoryApi>,
  App: (props: { onCommit: () => void }) => ReactNode,
): Promise<string[][]> {
  const container = document.createElement('div')
  const titles = (): string[] =>
    Array.from(container.querySelectorAll('output'), (output) => output.textContent)
  const until = (expected: unknown): Promise<void> =>
    vi.waitFor(() => expect(titles()).toEqual(expected), { interval: 5, timeout: WAIT_LIMIT_MS })

  const commits: string[][] = []
  const options = { api: server.api, account: 'ada', pageSize: 20, debounceMs: 0, undoMs: 0 }
  const root = createRoot(container)
  root.render(
    <StrictMode>
      <store.Provider options={options}>
        <App onCommit={() => void commits.push(titles())} />
      </store.Provider>
    </StrictMode>,
  )
  try {
    await until(expect.arrayContaining([TASK.title]))
    commits.length = 0
    container.querySelector('button')?.click()
    await until([NEW_TITLE, NEW_TITLE, NEW_TITLE])
    return commits
  } finally {
    root.unmount()
  }
}

function Title({ store, onCommit }: { store: TaskStore; onCommit: () => void }): ReactNode {
  const row = store.useRow(TASK.key)
  useLayoutEffect(onCommit)
  return <output>{row?.title}</output>
}

/** Keeps a render going, one time slice after another, for as long as it is told to. */
function Stall({ shouldGoOn }: { shouldGoOn: () => boolean }): ReactNode {
  if (!shouldGoOn()) return null
  return (
    <>
      <Slow ms={SLICE_MS} />
      <Stall shouldGoOn={shouldGoOn} />
    </>
  )
}

/** A store may keep an update for the next frame, and then tell its subscribers in a later task. */
async function storeHasPublished(): Promise<void> {
  await new Promise(requestAnimationFrame)
  await new Promise((resolve) => setTimeout(resolve))
}

export interface SlowRender {
  via: 'startTransition' | 'useDeferredValue'
  /** Whether the slow render mounts the two components that read the task, or re-renders them. */
  readers: 'mount' | 'update'
}

/** Whether any commit shows two titles for a task that is renamed in the middle of a slow render. */
export async function tears(store: TaskStore, { via, readers }: SlowRender): Promise<boolean> {
  const server = createMemoryApi([TASK])
  let update: 'unsent' | 'sent' | 'published' = 'unsent'

  function shouldGoOn(): boolean {
    if (update === 'unsent') {
      update = 'sent'
      // A microtask runs as soon as React yields, so between the first reader and the second.
      queueMicrotask(() => {
        server.editElsewhere(TASK.id, { title: NEW_TITLE })
        void storeHasPublished().then(() => (update = 'published'))
      })
    }
    return update !== 'published'
  }

  const commits = await run(store, server, function App({ onCommit }) {
    const [clicked, setClicked] = useState(false)
    const deferred = useDeferredValue(clicked)
    const slow = via === 'startTransition' ? clicked : deferred
    const shown = slow || readers === 'update'
    const start = (): void => setClicked(true)
    return (
      <>
        <button onClick={via === 'startTransition' ? () => startTransition(start) : start} />
        <Title store={store} onCommit={onCommit} />
        {shown && <Title store={store} onCommit={onCommit} />}
        {slow && <Stall shouldGoOn={shouldGoOn} />}
        {shown && <Title store={store} onCommit={onCommit} />}
      </>
    )
  })
  return commits.some((titles) => new Set(titles).size > 1)
}

/**
 * Whether React yields to the browser in the render that shows an edit made in a transition.
 * A render that yields does not count if the store then replaces it with one that blocks.
 */
export async function isNonBlocking(store: TaskStore): Promise<boolean> {
  let published = false
  let turn = 0
  /** A number that changes whenever React yields. */
  function currentTurn(): number {
    queueMicrotask(() => turn++)
    return turn
  }
  const committedTurns: number[] = []

  /** If React yields, this goes on until the store has had its chance to interrupt. */
  function SlowPart({ since }: { since?: number }): ReactNode {
    const now = currentTurn()
    if (since !== undefined && (published || now === since)) return null
    return (
      <>
        <Slow ms={SLICE_MS} />
        <SlowPart since={now} />
      </>
    )
  }

  function SlowTitle(): ReactNode {
    const title = store.useRow(TASK.key)?.title
    const renderedIn = currentTurn()
    useLayoutEffect(() => {
      if (title === NEW_TITLE) committedTurns.push(renderedIn)
    })
    return (
      <output>
        {title === NEW_TITLE && <SlowPart />}
        {title}
      </output>
    )
  }

  await run(store, createMemoryApi([TASK]), function App() {
    const { save } = store.useActions()
    function rename(): void {
      save({ type: 'edit', id: 'rename', row: TASK, patch: { title: NEW_TITLE } })
      void storeHasPublished().then(() => (published = true))
    }
    return (
      <>
        <button onClick={() => startTransition(rename)} />
        <SlowTitle />
        <SlowTitle />
        <SlowTitle />
      </>
    )
  })
  return new Set(committedTurns.slice(0, 3)).size > 1
}
