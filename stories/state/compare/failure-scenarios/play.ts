import type { Patch } from 'react-pattern-catalog/board'
import type { Fault, Stage } from 'react-pattern-catalog/mocks'
import { newId } from '#src/lib/new-id'
import { latency } from '#src/mocks/timing'
import type { Lane } from '../columns/column'
import type { Comparison } from '../comparison'

interface Tools {
  /** Begins a step, once the visitor has had time to see the last. */
  say: (text: string) => Promise<void>
  actions: Comparison['actions']
  /** Edits the first row on every board. */
  edit: (patch: Patch) => void
  /** Waits until every board has sent this. */
  sent: (label: string) => Promise<void>
  /** Sends it on, or fails it, for each board that still waits for it. */
  decide: (label: string, stage: Stage, fault?: Fault) => Promise<void>
}

export interface Provocation {
  name: string
  script: (tools: Tools) => Promise<void>
  /** What to look at afterwards. */
  moral: string
}

const settle = (lanes: Lane[]): Promise<unknown> =>
  Promise.all(lanes.map(({ network }) => network.settled()))

function untilEach(
  { lanes, subscribe }: Comparison,
  holds: (lane: Lane) => boolean,
): Promise<void> {
  return new Promise((resolve) => {
    const unsubscribe = subscribe(look)
    function look(): void {
      if (!lanes.every(holds)) return
      unsubscribe()
      resolve()
    }
    look()
  })
}

function toolsFor(comparison: Comparison, signal: AbortSignal): Omit<Tools, 'say'> {
  const { lanes, actions, wire } = comparison
  return {
    actions,
    edit(patch) {
      const row = lanes[0]?.showing()?.rows[0]
      if (row) actions.save({ type: 'edit', id: newId(), row, patch })
    },
    sent: (label) =>
      untilEach(comparison, (lane) => lane.requests().some((each) => each.label === label)),
    async decide(label, stage, fault) {
      await settle(lanes)
      signal.throwIfAborted()
      wire
        .parcels()
        .find((parcel) => parcel.label === label && parcel.stage === stage)
        ?.decide(fault)
      await settle(lanes)
    },
  }
}

interface Audience {
  paceMs: number
  show: (commentary: string) => void
  /** Aborts when the visitor steps in, or these boards leave the page. */
  signal: AbortSignal
}

/** Plays it on boards that have just been mounted. */
export async function playProvocation(
  { script, moral }: Provocation,
  comparison: Comparison,
  { paceMs, show, signal }: Audience,
): Promise<void> {
  const { lanes, wire } = comparison
  let step = 0
  async function pause(): Promise<void> {
    await settle(lanes)
    if (step > 0) await latency(paceMs)
    signal.throwIfAborted()
  }
  async function say(text: string): Promise<void> {
    await pause()
    show(`${++step}. ${text}`)
  }

  // The toolbar's faults would spoil the story that the steps tell.
  const restores = lanes.map(({ network }) => network.setProfile('instant'))
  const restore = (): void => restores.splice(0).forEach((each) => each())
  signal.addEventListener('abort', restore)
  try {
    await untilEach(comparison, (lane) => lane.showing()?.status.loaded === true)
    await pause()
    for (const lane of lanes) lane.forgetRequests()
    wire.setHeld(true)
    await script({ ...toolsFor(comparison, signal), say })
    wire.setHeld(false)
    await pause()
    restore()
    show(moral)
  } catch (error) {
    if (!signal.aborted) throw error
  }
}
