import type { TaskStore } from '../board'
import { startMockWorker } from '../mocks'
import type { ScenarioUser } from './driver'
import {
  ADDITIONAL_SCENARIOS,
  CORE_SCENARIOS,
  SCENARIOS,
  type AdditionalScenarioId,
  type ScenarioId,
} from './list'
import { fireEventUser } from './fire-event-user'
import { runScenario } from './run'
import { replaySchedule, runSchedules } from './schedules'

export { ScenarioFailure } from './failure'
export type { AdditionalScenarioId, ScenarioId, ScenarioUser }

/** These never change, so an upgrade cannot fail a store that passed them. */
export const SCENARIO_IDS = Object.keys(CORE_SCENARIOS) as readonly ScenarioId[]

/** Stricter checks. An upgrade may add to them. */
export const ADDITIONAL_SCENARIO_IDS = Object.keys(
  ADDITIONAL_SCENARIOS,
) as readonly AdditionalScenarioId[]

interface Target {
  store: TaskStore
  /** Where the board is mounted while it is checked. The default is the page's body. */
  container?: HTMLElement
}

export interface ScenarioOptions extends Target {
  /** Testing Library's user-event. Without it, only the events that the board handles are fired. */
  user?: ScenarioUser
  /** Wraps each step, as a play function's `step` does. */
  step?: (label: string, body: () => Promise<void> | void) => Promise<void> | void
}

/** Runs one scenario on a store. A failed check rejects with a `ScenarioFailure`. */
export async function checkScenario(
  id: ScenarioId | AdditionalScenarioId,
  { store, container = document.body, user = fireEventUser, step }: ScenarioOptions,
): Promise<void> {
  if (!Object.hasOwn(SCENARIOS, id)) {
    throw new Error(
      `There is no scenario “${id}”. There are: ${Object.keys(SCENARIOS).join(', ')}.`,
    )
  }
  await startMockWorker()
  await runScenario(SCENARIOS[id], {
    store,
    container,
    user,
    name: id,
    step: step && (async (label, body) => step(label, body)),
  })
}

export interface ScheduleOptions extends Target {
  /** How many schedules to run. The default is 20. */
  runs?: number
  /** The same seed gives the same schedules. The default is 1. */
  seed?: number
  /** Adds lagging reads and more socket events, for a store that passes the additional scenarios. */
  additional?: boolean
  /** One schedule, as a failure prints it, to run in place of random ones. */
  replay?: string
}

/** Runs random schedules on a store. A failure is shrunk to the fewest steps that show it. */
export async function checkSchedules({
  store,
  container = document.body,
  runs = 20,
  seed = 1,
  additional = false,
  replay,
}: ScheduleOptions): Promise<void> {
  if (!Number.isInteger(runs) || runs < 1)
    throw new Error(`\`runs\` must be a whole number above 0, but is ${runs}.`)
  await startMockWorker()
  await (replay
    ? replaySchedule(replay, { store, container })
    : runSchedules({ store, container, runs, seed, additional }))
}
