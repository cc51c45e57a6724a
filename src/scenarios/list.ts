import { add, lostReply, undo } from './adding-and-deleting'
import { optimistic, rapidEdits, refreshDuringSave, rollback, twoFailures } from './editing'
import { leave, survivesABug, switchAccount, twoBoards } from './lifecycle'
import { liveUpdate, reconnect } from './live'
import { badReply, load, loadFails, loadMore } from './loading'
import { abort, debounce, staleFailure, staleReply } from './searching'

export { ScenarioFailure } from './failure'
export { runScenario, type Scenario, type Step } from './run'

/** The checks that every store must pass. */
export const SCENARIOS = {
  load,
  'load-fails': loadFails,
  'bad-reply': badReply,
  debounce,
  'stale-reply': staleReply,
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
  'lost-reply': lostReply,
  'live-update': liveUpdate,
  reconnect,
  'switch-account': switchAccount,
  leave,
  'two-boards': twoBoards,
  'survives-a-bug': survivesABug,
}

export type ScenarioId = keyof typeof SCENARIOS
