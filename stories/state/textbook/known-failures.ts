import { ADA, BOOKS, DENTIST, INVOICE, LIN, OLD_INVOICES, PLANTS } from '#src/scenarios/fixtures'
import type { AnyScenarioId } from '#src/scenarios/list'
import type { KnownFailure } from '../support/store-stories'

export const KNOWN_FAILURES: Partial<Record<AnyScenarioId, KnownFailure>> = {
  abort: {
    step: 'A new search aborts a search',
    check: 'The older request',
    seen: '"pending"',
    why: 'The ignore flag hides a stale response, but the request still runs to its end.',
  },
  'load-more': {
    step: 'A page that arrives after the search changed is dropped',
    check: 'The rows',
    seen: JSON.stringify([INVOICE, OLD_INVOICES, BOOKS]),
    why: 'The click handler is outside the effect, so no ignore flag covers it. The old page is appended to the new results.',
  },
  rollback: {
    step: 'The toggle fails, and only the toggle is rolled back',
    check: `The row “${DENTIST}”`,
    seen: JSON.stringify([`[ ] ${DENTIST}`]),
    why: 'The snapshot is of the whole list, so restoring it also undoes every later edit.',
  },
  'rapid-edits': {
    step: 'After three clicks, only one save is in flight',
    check: 'Saves in flight',
    seen: '3',
    why: 'Each click sends at once, so the network decides which of them the server applies last.',
  },
  'two-failures': {
    step: 'Both saves fail, and the confirmed title is back',
    check: 'The first title',
    seen: '"Send the March invoice"',
    why: 'The second snapshot holds the first edit, so the rollback restores a title that was never saved.',
  },
  'refresh-during-save': {
    step: 'The stale list arrives before the save’s response',
    check: 'The states of the checkbox',
    seen: '[false,true,false,true]',
    why: 'The toggle is stored in the same array that the list replaces, so the list wipes it until the response arrives.',
  },
  add: {
    step: 'A toggle made before the id is known reaches the server',
    check: 'Whether the server has the task as done',
    seen: 'false',
    why: 'The new row has no id to send the toggle to, and nothing queues the toggle until it has one.',
  },
  undo: {
    step: 'Of two deletes, Undo restores the later, and a refresh shows neither',
    check: `Whether “${INVOICE}” shows`,
    seen: 'true',
    why: 'The server still has the row during the undo window, so a refresh brings it back.',
  },
  'lost-reply': {
    step: 'The response to a toggle is lost',
    check: `The row “${INVOICE}”`,
    seen: JSON.stringify([`[ ] ${INVOICE}`]),
    why: 'It treats every error as “not saved”, and rolls back a change that the server has.',
  },
  'live-update': {
    step: 'Their rename leaves an unsaved toggle in place',
    check: 'The row “Send the invoice by post”',
    seen: '["[ ] Send the invoice by post (saving)"]',
    why: 'A socket message replaces the whole row, including the unsaved toggle.',
  },
  reconnect: {
    step: 'Each retry waits longer than the one before',
    check: 'The delays between retries',
    seen: '3000, 3000, 3000 ms',
    why: 'It retries every three seconds with no back-off, which adds load to a server that is down.',
  },
  'switch-account': {
    step: 'No late response or failure brings them back',
    check: 'The lists shown',
    seen: JSON.stringify([LIN, ADA]),
    why: 'A late failure restores its snapshot, which puts Ada’s tasks on Lin’s board.',
  },
  leave: {
    step: 'The list request is aborted and the socket is closed',
    check: 'The last list request',
    seen: '"pending"',
    why: 'The cleanup sets a flag and aborts nothing, so the request outlives the board.',
  },
  'lagging-read': {
    step: 'A saved toggle and another user’s rename survive a refresh',
    check: `The row “${INVOICE}”`,
    seen: JSON.stringify([`[ ] ${INVOICE}`]),
    why: 'Each list replaces the rows, and nothing compares their versions.',
  },
  'missed-delete': {
    step: 'A task that was just added goes after reconnecting',
    check: 'The rows, against the server',
    seen: JSON.stringify(
      ['Descale the kettle', ...ADA].map(
        (title) => `[${title === PLANTS || title === OLD_INVOICES ? 'x' : ' '}] ${title}`,
      ),
    ),
    why: 'It does not refetch after reconnecting, so it never learns what it missed.',
  },
  'same-search': {
    step: 'A letter is deleted while its search is in flight',
    check: 'The rows',
    seen: JSON.stringify(ADA.slice(0, 2)),
    why: 'Every fetch asks for one page, however many are on show.',
  },
  'socket-cleanup': {
    step: 'Reconnecting releases the socket that closed',
    check: 'Calls of `listen` that were not released',
    seen: '2',
    why: 'Reconnecting overwrites the old socket’s cleanup function without calling it.',
  },
  'many-updates': {
    step: 'A page in flight leaves out a task that was deleted before them',
    check: 'The rows',
    seen: JSON.stringify(ADA.slice(0, 4)),
    why: 'A message about a task that has not loaded is forgotten, and the page then brings the task back.',
  },
}
