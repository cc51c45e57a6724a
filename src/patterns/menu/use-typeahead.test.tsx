import { expect, test } from 'vitest'
import { renderHook } from '#stories/support/testing/render-hook'
import { withClock } from '../../mocks'
import { useTypeahead } from './use-typeahead'

test('a second letter stays on an item that still matches', () =>
  renderHook(useTypeahead, null, ({ current: find }) =>
    withClock(async () => {
      const items = ['Copy', 'Send a copy', 'Send for signing'].map((text) => new Option(text))
      const first = find({ key: 's', target: items[0] }, items)
      expect(find({ key: 'e', target: first }, items).text).toBe('Send a copy')
    }),
  ))
