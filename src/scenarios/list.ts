import { add, lostResponse, undo } from './adding-and-deleting'
import { optimistic, rapidEdits, refreshDuringSave, rollback, twoFailures } from './editing'
import { laggingRead, missedDelete } from './consistency'
import { leave, survivesABug, switchAccount, twoBoards } from './lifecycle'
import { liveUpdate, manyUpdates, reconnect, socketCleanup } from './live-updates'
import { badResponse, load, loadFails, loadMore } from './loading'
import { abort, debounce, sameSearch, staleFailure, staleResponse } from './searching'

export { ScenarioFailure } from './failure'
export { runScenario, type Scenario, type Step } from './run'

/** Users' tests run all of these, so a new one would turn their CI red. Add it to the next list. */
export const CORE_SCENARIOS = {
  load,
  'load-fails': loadFails,
  'bad-reply': badResponse,
  debounce,
  'stale-reply': staleResponse,
  'stale-failure': staleFailure,
  abort,
  'load-more': loadMore,
  optimistic,
  rollback,
  'rapid-edits': rapidEdits,
  'two-failures': twoFailures,
  'refresh-during-save': refreshDuringSave,
  add,
  undo,
  'lost-reply': lostResponse,
  'live-update': liveUpdate,
  reconnect,
  'switch-account': switchAccount,
  leave,
  'two-boards': twoBoards,
  'survives-a-bug': survivesABug,
}

export const ADDITIONAL_SCENARIOS = {
  'lagging-read': laggingRead,
  'missed-delete': missedDelete,
  'same-search': sameSearch,
  'socket-cleanup': socketCleanup,
  'many-updates': manyUpdates,
}

/** The checks that every store in the catalog must pass. */
export const SCENARIOS = { ...CORE_SCENARIOS, ...ADDITIONAL_SCENARIOS }

export type ScenarioId = keyof typeof CORE_SCENARIOS
export type AdditionalScenarioId = keyof typeof ADDITIONAL_SCENARIOS
export type AnyScenarioId = ScenarioId | AdditionalScenarioId
