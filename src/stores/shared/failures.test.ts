import { expect, test } from 'vitest'
import { RequestError } from '../../lib/request'
import { saveFailure } from './failures'

test.each([
  ['add', { status: 409 }, 'unknown'],
  ['add', { status: 403, redirected: true }, 'unknown'],
  ['edit', { status: 524 }, 'unknown'],
  ['edit', { status: 409 }, 'rejected'],
  ['edit', { status: 410 }, 'not-found'],
])('an %s that fails with %j is %s', (type, details, outcome) => {
  const change = { id: 'a', type, row: { title: 'Send the invoice' }, patch: {} }
  expect(saveFailure(change, new RequestError('status', '', details)).outcome).toBe(outcome)
})
