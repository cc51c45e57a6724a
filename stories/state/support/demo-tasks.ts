import { createTaskBackend, type TaskBackend } from 'react-pattern-catalog/mocks'
import { SEEDS } from '#src/scenarios/fixtures'

const MORE = [
  'Confirm the caterer for Friday',
  'Replace the smoke alarm battery',
  'Draft the grant report',
  'Pick up the dry cleaning',
  'Back up the holiday photos',
  'Pay the window cleaner’s invoice',
  'Sharpen the kitchen knives',
  'Reply to the landlord',
  'Print the boarding passes',
]

/** The scenarios' tasks, and enough older ones to page through. */
export function createDemoBackend(): TaskBackend {
  const older = MORE.map((title, index) => ({ owner: 'ada', title, done: index % 3 === 1 }))
  return createTaskBackend([...SEEDS, ...older])
}
