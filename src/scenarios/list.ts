import { add, lostResponse, undo } from './adding-and-deleting'
import { optimistic, rapidEdits, refreshDuringSave, rollback, twoFailures } from './editing'
import { leave, survivesABug, switchAccount, twoBoards } from './lifecycle'
import { liveUpdate, reconnect } from './live-updates'
import { badResponse, load, loadFails, loadMore } from './loading'
import { abort, debounce, staleFailure, staleResponse } from './searching'

export { ScenarioFailure } from './failure'
export { runScenario, type Scenario, type Step } from './run'

/** The checks that every store must pass. */
export const SCENARIOS = {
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

export type ScenarioId = keyof typeof SCENARIOS
