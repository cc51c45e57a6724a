import { createRef } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { expect, test, vi } from 'vitest'
import { Slot } from '.'

test('props merge, the child wins a tie, and both refs are filled and emptied', () => {
  const [ours, theirs] = [createRef(), createRef()]
  const root = createRoot(document.createElement('div'))
  flushSync(() =>
    root.render(
      <Slot
        ref={ours}
        id="ours"
        title="Ours"
        className="a"
        aria-describedby="hint"
        style={{ top: 1, left: 1 }}
      >
        <a
          ref={theirs}
          id="theirs"
          title={undefined}
          className="b"
          aria-describedby="error"
          style={{ left: 2 }}
        />
      </Slot>,
    ),
  )
  expect(ours.current).toBe(theirs.current)
  expect(ours.current.outerHTML).toBe(
    '<a id="theirs" title="Ours" class="a b" aria-describedby="hint error" style="top: 1px; left: 2px;"></a>',
  )
  root.unmount()
  expect([ours.current, theirs.current]).toEqual([null, null])
})

test('a handler that takes no event is merged too', () => {
  const [ours, theirs] = [vi.fn(), vi.fn()]
  const Child = ({ onValueChange }) => void onValueChange(null, 2)
  renderToString(
    <Slot onValueChange={ours}>
      <Child onValueChange={theirs} />
    </Slot>,
  )
  expect([ours.mock.calls, theirs.mock.calls]).toEqual([[[null, 2]], [[null, 2]]])
})

test.each([
  ['text', 'Save'],
  ['nothing', null],
  ['a fragment', <>Save</>],
  ['two elements', [<b key="b" />, <i key="i" />]],
])('%s as the child is an error that says what is needed', (_, child) => {
  expect(() => renderToString(<Slot>{child}</Slot>)).toThrow('exactly one element')
})
