import { expect, test } from 'vitest'
import { useToggle } from 'react-pattern-catalog/patterns/toggle'
import { renderHook } from '#stories/support/testing/render-hook'

test('a stale toggle callback acts on the latest state', () => {
  const seen = []
  return renderHook(useToggle, { onValueChange: (on) => seen.push(on) }, async (hook) => {
    const { toggle } = hook.current
    toggle()
    toggle()
    expect(seen).toEqual([true, false])
  })
})
