import type { Patch } from 'react-pattern-catalog/board'
import type { Fault, Stage } from 'react-pattern-catalog/mocks'
import { newId } from '#src/lib/new-id'
import { latency } from '#src/network/timing'
import type { Column } from '../columns/column'
import type { Comparison } from '../comparison'

interface Tools {
  /** Begins a step, once the visitor has had time to see the last. */
  narrate: (text: string) => Promise<void>
  actions: Comparison['actions']
  /** Edits the first row on every board. */
  edit: (patch: Patch) => void
  /** Waits until every board has sent this. */
  sent: (label: string) => Promise<void>
  /** Delivers or fails it, for each board that is still waiting for it. */
  decide: (label: string, stage: Stage, fault?: Fault) => Promise<void>
}

export interface FailureScenario {
  name: string
  script: (tools: Tools) => Promise<void>
  /** What to look at afterwards. */
  conclusion: string
}

const settle = (columns: Column[]): Promise<unknown> =>
  Promise.all(columns.map(({ network }) => network.settled()))

function untilEach(
  { columns, subscribe }: Comparison,
  isTrue: (column: Column) => boolean,
): Promise<void> {
  return new Promise((resolve) => {
    const unsubscribe = subscribe(look)
    function look(): void {
      if (!columns.every(isTrue)) return
      unsubscribe()
      resolve()
    }
    look()
  })
}

function toolsFor(comparison: Comparison, signal: AbortSignal): Omit<Tools, 'narrate'> {
  const { columns, actions, heldRequests } = comparison
  return {
    actions,
    edit(patch) {
      const row = columns[0]?.snapshot()?.rows[0]
      if (row) actions.save({ type: 'edit', id: newId(), row, patch })
    },
    sent: (label) =>
      untilEach(comparison, (column) => column.requests().some((each) => each.label === label)),
    async decide(label, stage, fault) {
      await settle(columns)
      signal.throwIfAborted()
      heldRequests
        .groups()
        .find((group) => group.label === label && group.stage === stage)
        ?.decide(fault)
      await settle(columns)
    },
  }
}

interface PlayOptions {
  paceMs: number
  show: (commentary: string) => void
  /** Aborts when the visitor interacts, or these boards unmount. */
  signal: AbortSignal
}

/** Plays it on boards that have just been mounted. */
export async function playScenario(
  { script, conclusion }: FailureScenario,
  comparison: Comparison,
  { paceMs, show, signal }: PlayOptions,
): Promise<void> {
  const { columns, heldRequests } = comparison
  let step = 0
  async function pause(): Promise<void> {
    await settle(columns)
    if (step > 0) await latency(paceMs)
    signal.throwIfAborted()
  }
  async function narrate(text: string): Promise<void> {
    await pause()
    show(`${++step}. ${text}`)
  }

  // The toolbar's network profile would interfere with the script.
  const restores = columns.map(({ network }) => network.setProfile('instant'))
  const restore = (): void => restores.splice(0).forEach((each) => each())
  signal.addEventListener('abort', restore)
  try {
    await untilEach(comparison, (column) => column.snapshot()?.status.loaded === true)
    await pause()
    for (const column of columns) column.clearRequests()
    heldRequests.setHeld(true)
    await script({ ...toolsFor(comparison, signal), narrate })
    heldRequests.setHeld(false)
    await pause()
    restore()
    show(conclusion)
  } catch (error) {
    if (!signal.aborted) throw error
  }
}
