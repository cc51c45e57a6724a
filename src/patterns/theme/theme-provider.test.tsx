import { memo, type ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { expect, onTestFinished, test, vi } from 'vitest'
import { ThemeProvider, useTheme, type ThemeState } from './index'

/** A root, and a memoised consumer that records what it got on each render. */
function setUp() {
  const root = createRoot(document.createElement('div'))
  onTestFinished(() => root.unmount())
  const seen: ThemeState[] = []
  const Consumer = memo(function Consumer() {
    seen.push(useTheme())
    return null
  })
  return { seen, Consumer, render: (tree: ReactNode) => flushSync(() => root.render(tree)) }
}

test('re-rendering the provider does not re-render its consumers', () => {
  const { seen, Consumer, render } = setUp()
  for (const onValueChange of [vi.fn(), vi.fn()]) {
    render(
      <ThemeProvider onValueChange={onValueChange}>
        <Consumer />
      </ThemeProvider>,
    )
  }
  expect(seen).toHaveLength(1)
})

test('setTheme stays the same function, and calls the newest handler', () => {
  const { seen, Consumer, render } = setUp()
  const handlers = { light: vi.fn(), dark: vi.fn() }
  for (const theme of ['light', 'dark'] as const) {
    render(
      <ThemeProvider value={theme} onValueChange={handlers[theme]}>
        <Consumer />
      </ThemeProvider>,
    )
  }
  expect(seen.map(({ theme }) => theme)).toEqual(['light', 'dark'])
  expect(seen[1].setTheme).toBe(seen[0].setTheme)

  seen[0].setTheme('light')
  expect(handlers.dark).toHaveBeenCalledExactlyOnceWith('light')
  expect(handlers.light).not.toHaveBeenCalled()
})

test('with no provider, setTheme says what is missing', () => {
  const { seen, Consumer, render } = setUp()
  render(<Consumer />)
  expect(() => seen[0].setTheme('dark')).toThrow('setTheme must be used inside <ThemeProvider>.')
})
