import { createContext, type ReactNode } from 'react'
import { TITLE_ERRORS } from '../title'
import type { Failure, Filter } from '../types'

/** Every text that the board shows or announces. */
export interface BoardLabels {
  account: string
  search: string
  refresh: string
  newTask: string
  newTaskPlaceholder: string
  add: string
  titleMissing: string
  titleTooLong: (length: number, maxLength: number) => string
  filters: string
  all: string
  open: string
  done: string
  openCount: (count: number, hasMore: boolean) => string
  tasks: string
  title: string
  save: string
  cancel: string
  rowSaving: string
  rename: (title: string) => string
  delete: (title: string) => string
  notLoaded: string
  nothingToShow: string
  empty: (filter: Filter) => ReactNode
  emptySoFar: (filter: Filter) => ReactNode
  noMatch: (filter: Filter, search: ReactNode) => ReactNode
  loading: string
  saving: string
  reconnecting: string
  loadMore: string
  /** `cause` is the message of the request that failed. */
  loadFailed: (cause: string) => ReactNode
  /** The store's `message` is English. `change` and `outcome` hold what it says. */
  failure: (failure: Failure) => ReactNode
  retry: string
  dismiss: string
  deleted: (title: ReactNode) => ReactNode
  undo: string
  announceAdded: (title: string) => string
  announceRenamed: (title: string) => string
  announceDeleted: (title: string) => string
  announceRestored: (title: string) => string
  announceRenamedElsewhere: (before: string, after: string) => string
  announceToggledElsewhere: (title: string, done: boolean) => string
  announceJoined: (count: number) => string
  announceLeft: (count: number) => string
}

const tasksIn = (filter: Filter): string => (filter === 'all' ? 'tasks' : `${filter} tasks`)
const tasksHave = (count: number): string => (count === 1 ? 'A task has' : `${count} tasks have`)

export const DEFAULT_LABELS: BoardLabels = {
  account: 'Account',
  search: 'Search tasks',
  refresh: 'Refresh',
  newTask: 'New task',
  newTaskPlaceholder: 'Add a task',
  add: 'Add',
  ...TITLE_ERRORS,
  filters: 'Show',
  all: 'All',
  open: 'Open',
  done: 'Done',
  openCount: (count, hasMore) => `${count} open${hasMore ? ' so far' : ''}`,
  tasks: 'Tasks',
  title: 'Title',
  save: 'Save',
  cancel: 'Cancel',
  rowSaving: 'Saving',
  rename: (title) => `Rename ${title}`,
  delete: (title) => `Delete ${title}`,
  notLoaded: 'The tasks did not load.',
  nothingToShow: 'No tasks to show.',
  empty: (filter) => `No ${tasksIn(filter)} yet.`,
  emptySoFar: (filter) => `No ${tasksIn(filter)} among those loaded so far.`,
  noMatch: (filter, search) => (
    <>
      No {tasksIn(filter)} match “{search}”.
    </>
  ),
  loading: 'Loading tasks…',
  saving: 'Saving…',
  reconnecting: 'Live updates lost. Reconnecting…',
  loadMore: 'Load more',
  loadFailed: (cause) => `Could not load tasks. ${cause}`,
  failure: ({ message }) => message,
  retry: 'Try again',
  dismiss: 'Dismiss',
  deleted: (title) => <>Deleted “{title}”.</>,
  undo: 'Undo',
  announceAdded: (title) => `Added “${title}”.`,
  announceRenamed: (title) => `Renamed to “${title}”.`,
  announceDeleted: (title) => `Deleted “${title}”. Press Control or Command and Z to undo.`,
  announceRestored: (title) => `Restored “${title}”.`,
  announceRenamedElsewhere: (before, after) => `“${before}” is now called “${after}”.`,
  announceToggledElsewhere: (title, done) => `“${title}” is now ${done ? 'done' : 'open'}.`,
  announceJoined: (count) => `${tasksHave(count)} joined the list.`,
  announceLeft: (count) => `${tasksHave(count)} left the list.`,
}

export const LabelsContext = createContext(DEFAULT_LABELS)
