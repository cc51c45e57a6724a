import { tanstackQueryStore } from 'react-pattern-catalog/stores/tanstack-query'
import preview from '#.storybook/preview'
import { handsOn, scenariosOf, type BoardArgs } from '../support/store-stories'

const meta = preview
  .type<{ args: BoardArgs }>()
  .meta({ title: 'State/TanStack Query', ...handsOn(tanstackQueryStore) })
const scenario = scenariosOf(tanstackQueryStore)

export const HandsOn = meta.story({ name: 'Hands-on' })

export const Load = meta.story({ tags: ['scenario'], ...scenario('load') })
export const LoadFails = meta.story({ tags: ['scenario'], ...scenario('load-fails') })
export const BadReply = meta.story({ tags: ['scenario'], ...scenario('bad-reply') })
export const Debounce = meta.story({ tags: ['scenario'], ...scenario('debounce') })
export const StaleReply = meta.story({ tags: ['scenario'], ...scenario('stale-reply') })
export const StaleFailure = meta.story({ tags: ['scenario'], ...scenario('stale-failure') })
export const Abort = meta.story({ tags: ['scenario'], ...scenario('abort') })
export const LoadMore = meta.story({ tags: ['scenario'], ...scenario('load-more') })
export const Optimistic = meta.story({ tags: ['scenario'], ...scenario('optimistic') })
export const Rollback = meta.story({ tags: ['scenario'], ...scenario('rollback') })
export const RapidEdits = meta.story({ tags: ['scenario'], ...scenario('rapid-edits') })
export const TwoFailures = meta.story({ tags: ['scenario'], ...scenario('two-failures') })
export const RefreshDuringSave = meta.story({
  tags: ['scenario'],
  ...scenario('refresh-during-save'),
})
export const Add = meta.story({ tags: ['scenario'], ...scenario('add') })
export const Undo = meta.story({ tags: ['scenario'], ...scenario('undo') })
export const LostReply = meta.story({ tags: ['scenario'], ...scenario('lost-reply') })
export const LiveUpdate = meta.story({ tags: ['scenario'], ...scenario('live-update') })
export const Reconnect = meta.story({ tags: ['scenario'], ...scenario('reconnect') })
export const SwitchAccount = meta.story({ tags: ['scenario'], ...scenario('switch-account') })
export const Leave = meta.story({ tags: ['scenario'], ...scenario('leave') })
export const TwoBoards = meta.story({ tags: ['scenario'], ...scenario('two-boards') })
export const SurvivesABug = meta.story({ tags: ['scenario'], ...scenario('survives-a-bug') })
