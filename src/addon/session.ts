import type { SetupWorker } from 'msw/browser'
import { setInspector } from '../mocks/inspector'
import { drawConditions } from '../mocks/profiles'
import type { Call } from '../network/call'
import type { Rule, Stage } from '../network/controls'
import { faults, type Fault } from '../network/faults'
import type { Inspect } from '../network/pipeline'
import { seededRandom } from '../network/seeded-random'
import { intercept } from './intercept'
import { listen } from './listen'
import type { Command, Failure, Settings, Snapshot } from './messages'
import { createRows } from './rows'

const FAULTS: Record<Failure, Fault> = { status: faults.status(500), drop: faults.drop() }

/** The requests of one mount of a story, and what the visitor does to them. */
export interface Session {
  snapshot: () => Snapshot
  run: (command: Command) => void
  /** Releases all that is held. The snapshot can still be read. */
  end: () => void
}

export function startSession(
  { id: storyId, msw }: { id: string; msw?: SetupWorker },
  settings: Settings,
  onChange: () => void,
): Session {
  const rows = createRows(onChange)
  const random = seededRandom(2026)
  const held = new Map<number, (fault?: Fault) => void>()
  let stopIntercepting: (() => void) | undefined
  let ended = false

  function release(id: number, fault?: Fault): void {
    held.get(id)?.(fault)
    held.delete(id)
    rows.update(id, { heldAt: undefined })
  }

  function releaseAll(stage?: Stage): void {
    for (const { id, heldAt } of rows.list()) {
      if (heldAt && heldAt === (stage ?? heldAt)) release(id)
    }
  }

  function holdAt(stage: Stage, id: number, call: Call): Rule[Stage] {
    if (ended || !settings.hold[stage] || call.state.outcome !== 'pending') return undefined
    return () => {
      rows.update(id, { heldAt: stage })
      return new Promise((resolve) => held.set(id, resolve))
    }
  }

  const inspect: Inspect = (call, body) => {
    const id = rows.add(call.method, call.url)
    const sync = (): void => {
      const { outcome, status } = call.state
      rows.update(id, { body, outcome, status })
      if (outcome === 'aborted') release(id)
    }
    call.subscribe(sync)
    sync()
    return {
      // Getters, so that the settings are read as the request gets to each stage.
      rule: {
        get request() {
          return holdAt('request', id, call)
        },
        get reply() {
          return holdAt('reply', id, call)
        },
      },
      conditions: settings.profile && drawConditions(settings.profile, random),
    }
  }

  /** Nothing stands in a request's way until the visitor has asked for something. */
  function apply(next: Settings): void {
    settings = next
    const isAsked = next.hold.request || next.hold.reply || next.profile !== undefined
    if (msw && isAsked && !ended) stopIntercepting ??= intercept(msw, inspect)
  }

  const stopListening = msw && listen(msw, rows, () => !stopIntercepting)
  setInspector(inspect)
  apply(settings)

  return {
    snapshot: () => ({
      storyId,
      hasMsw: msw !== undefined,
      settings,
      rows: rows.list(),
      nowMs: performance.now(),
    }),
    run(command) {
      switch (command.type) {
        case 'hold':
          apply({ ...settings, hold: { ...settings.hold, [command.stage]: command.on } })
          if (!command.on) releaseAll(command.stage)
          break
        case 'profile':
          apply({ ...settings, profile: command.profile })
          break
        case 'release':
          release(command.id, command.failure && FAULTS[command.failure])
          break
        case 'releaseAll':
          releaseAll()
      }
    },
    end() {
      if (ended) return
      ended = true
      setInspector(undefined)
      stopListening?.()
      stopIntercepting?.()
      releaseAll()
    },
  }
}
