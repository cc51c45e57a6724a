import { Fragment, StrictMode, useState } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { expect, test } from 'vitest'
import { pageIdle } from 'react-pattern-catalog/mocks'
import { runAsStory } from '../testing/run-as-story'
import { RenderCount } from './render-count'

function Counter() {
  const [count, setCount] = useState(0)
  return (
    <button data-flash onClick={() => setCount(count + 1)}>
      <RenderCount name="Counter" />
    </button>
  )
}

test.each([
  ['on', StrictMode],
  ['off', Fragment],
])('with StrictMode %s, a mount and two updates count three, and only updates flash', (_, Mode) =>
  runAsStory(async ({ canvasElement }) => {
    const root = createRoot(canvasElement.appendChild(document.createElement('div')))
    flushSync(() =>
      root.render(
        <Mode>
          <Counter />
        </Mode>,
      ),
    )
    const button = canvasElement.querySelector('button')
    expect(button.getAnimations()).toEqual([])
    flushSync(() => button.click())
    expect(button.getAnimations()).toHaveLength(1)
    flushSync(() => button.click())
    await pageIdle()
    expect(button.querySelector('output').textContent).toBe('3')
    root.unmount()
  }),
)
