import { ADA, BOOKS, DENTIST, INVOICE, LIN, OLD_INVOICES } from '#src/scenarios/fixtures'
import type { ScenarioId } from '#src/scenarios/list'
import type { KnownFailure } from '../support/store-stories'

export const KNOWN_FAILURES: Partial<Record<ScenarioId, KnownFailure>> = {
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
    step: 'The tick fails, and only the tick is undone',
    check: `The row “${DENTIST}”`,
    seen: JSON.stringify([`[ ] ${DENTIST}`]),
    why: 'The snapshot is of the whole list, so restoring it also undoes every later edit.',
  },
  'rapid-edits': {
    step: 'Three clicks put one save on the wire',
    check: 'Saves on the wire',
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
    step: 'The old list lands before the save’s response',
    check: 'The states of the box',
    seen: '[false,true,false,true]',
    why: 'The tick lives in the same array that the list replaces, so the list wipes it until the response arrives.',
  },
  add: {
    step: 'A tick made before the id is known reaches the server',
    check: 'Whether the server has the tick',
    seen: 'false',
    why: 'The new row has no id to send the tick to, and nothing keeps the tick until it has one.',
  },
  undo: {
    step: 'Of two deletes, Undo takes back the later, and a refresh shows neither',
    check: `Whether “${INVOICE}” shows`,
    seen: 'true',
    why: 'The server still has the row during the undo time, so a refresh brings it back.',
  },
  'lost-reply': {
    step: 'The response to a tick is lost',
    check: `The row “${INVOICE}”`,
    seen: JSON.stringify([`[ ] ${INVOICE}`]),
    why: 'It takes every error to mean “not saved”, and rolls back a change that the server has.',
  },
  'live-update': {
    step: 'Their rename leaves an unsaved tick in place',
    check: 'The row “Send the invoice by post”',
    seen: '["[ ] Send the invoice by post (saving)"]',
    why: 'A frame replaces the whole row, the unsaved tick included.',
  },
  reconnect: {
    step: 'Each try waits longer than the one before',
    check: 'The waits between tries',
    seen: '3000, 3000, 3000 ms',
    why: 'It tries every three seconds for ever, so a server that is down never gets a rest.',
  },
  'switch-account': {
    step: 'No late response or failure brings them back',
    check: 'The lists shown',
    seen: JSON.stringify([LIN, ADA]),
    why: 'A late failure restores its snapshot, which puts Ada’s tasks on Lin’s board.',
  },
  leave: {
    step: 'The read is aborted and the socket is closed',
    check: 'The last read',
    seen: '"pending"',
    why: 'The clean-up sets a flag and aborts nothing, so the request outlives the board.',
  },
}
