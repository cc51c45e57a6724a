import { reduxThunkStore } from 'react-pattern-catalog/stores/redux-thunk'
import preview from '#.storybook/preview'
import { handsOn, scenariosOf, type BoardArgs } from '../support/store-stories'

const meta = preview
  .type<{ args: BoardArgs }>()
  .meta({ title: 'State/Redux Thunk', ...handsOn(reduxThunkStore) })
const scenario = scenariosOf(reduxThunkStore)

export const HandsOn = meta.story({ name: 'Hands-on' })

export const Load = meta.story({
  name: 'Loading the list',
  tags: ['scenario'],
  ...scenario('load'),
})
export const LoadFails = meta.story({
  name: 'The list fails to load',
  tags: ['scenario'],
  ...scenario('load-fails'),
})
export const BadReply = meta.story({
  name: 'Malformed response',
  tags: ['scenario'],
  ...scenario('bad-reply'),
})
export const Debounce = meta.story({
  name: 'Debounced search',
  tags: ['scenario'],
  ...scenario('debounce'),
})
export const StaleReply = meta.story({
  name: 'Stale response',
  tags: ['scenario'],
  ...scenario('stale-reply'),
})
export const StaleFailure = meta.story({
  name: 'Stale error',
  tags: ['scenario'],
  ...scenario('stale-failure'),
})
export const Abort = meta.story({
  name: 'Aborting a stale request',
  tags: ['scenario'],
  ...scenario('abort'),
})
export const LoadMore = meta.story({
  name: 'Loading more pages',
  tags: ['scenario'],
  ...scenario('load-more'),
})
export const Optimistic = meta.story({
  name: 'Optimistic update',
  tags: ['scenario'],
  ...scenario('optimistic'),
})
export const Rollback = meta.story({
  name: 'Rollback after a failed save',
  tags: ['scenario'],
  ...scenario('rollback'),
})
export const RapidEdits = meta.story({
  name: 'Rapid edits to one task',
  tags: ['scenario'],
  ...scenario('rapid-edits'),
})
export const TwoFailures = meta.story({
  name: 'Two failed edits',
  tags: ['scenario'],
  ...scenario('two-failures'),
})
export const RefreshDuringSave = meta.story({
  name: 'Refresh during a save',
  tags: ['scenario'],
  ...scenario('refresh-during-save'),
})
export const Add = meta.story({ name: 'Adding a task', tags: ['scenario'], ...scenario('add') })
export const Undo = meta.story({
  name: 'Undoing a delete',
  tags: ['scenario'],
  ...scenario('undo'),
})
export const LostReply = meta.story({
  name: 'Lost response',
  tags: ['scenario'],
  ...scenario('lost-reply'),
})
export const LiveUpdate = meta.story({
  name: 'Live updates',
  tags: ['scenario'],
  ...scenario('live-update'),
})
export const Reconnect = meta.story({
  name: 'Reconnecting the socket',
  tags: ['scenario'],
  ...scenario('reconnect'),
})
export const SwitchAccount = meta.story({
  name: 'Switching accounts',
  tags: ['scenario'],
  ...scenario('switch-account'),
})
export const Leave = meta.story({
  name: 'Cleanup on unmount',
  tags: ['scenario'],
  ...scenario('leave'),
})
export const TwoBoards = meta.story({
  name: 'Two boards on one page',
  tags: ['scenario'],
  ...scenario('two-boards'),
})
export const SurvivesABug = meta.story({
  name: 'Unexpected exception',
  tags: ['scenario'],
  ...scenario('survives-a-bug'),
})
export const LaggingRead = meta.story({
  name: 'A replica that lags',
  tags: ['scenario'],
  ...scenario('lagging-read'),
})
export const MissedDelete = meta.story({
  name: 'A delete that the socket missed',
  tags: ['scenario'],
  ...scenario('missed-delete'),
})
export const SameSearch = meta.story({
  name: 'A search that ends where it began',
  tags: ['scenario'],
  ...scenario('same-search'),
})
export const SocketCleanup = meta.story({
  name: 'Releasing every socket',
  tags: ['scenario'],
  ...scenario('socket-cleanup'),
})
export const ManyUpdates = meta.story({
  name: 'Thousands of live updates',
  tags: ['scenario'],
  ...scenario('many-updates'),
})
