import { flushSync } from 'react-dom'
import { expect, test } from 'vitest'
import { renderHook } from '#stories/support/testing/render-hook'
import { useSelection } from './use-selection'

// #region stable
test('the result changes only with the selection, and toggle never does', () =>
  renderHook(useSelection, undefined, async (hook) => {
    const first = hook.current
    hook.rerender()
    expect(hook.current).toBe(first)

    flushSync(() => first.toggle('Olives'))
    expect(hook.current.selected).toEqual(['Olives'])
    expect(hook.current.toggle).toBe(first.toggle)
  }))
// #endregion
