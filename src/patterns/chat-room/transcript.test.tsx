import { expect, test } from 'vitest'
import { renderIn } from '#stories/support/testing/render-in'
import { DEFAULT_LABELS } from './labels'
import { Transcript } from './transcript'

test('it jumps to the newest message, though the page asks for smooth scrolling', () => {
  const messages = Array.from({ length: 50 }, (_, id) => ({ id, author: 'Ana', text: 'Hello' }))
  const log = renderIn(
    'the document',
    <>
      <style>{'* { scroll-behavior: smooth } [role=log] { height: 200px }'}</style>
      <Transcript name="Team" labels={DEFAULT_LABELS} messages={messages} unsent={[]} />
    </>,
  ).querySelector('[role=log]')
  expect(log.scrollTop).toBeGreaterThan(0)
  expect(log.scrollTop + log.clientHeight).toBeCloseTo(log.scrollHeight, -1)
})
