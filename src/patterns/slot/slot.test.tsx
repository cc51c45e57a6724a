import { createRef } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { expect, test, vi } from 'vitest'
import { Slot } from '.'

test('props merge, the child wins a conflict, and both refs are set and cleared', () => {
  const [slotRef, childRef] = [createRef(), createRef()]
  const root = createRoot(document.createElement('div'))
  flushSync(() =>
    root.render(
      <Slot
        ref={slotRef}
        id="slot"
        title="Slot"
        className="a"
        aria-describedby="hint"
        style={{ top: 1, left: 1 }}
      >
        <a
          ref={childRef}
          id="child"
          title={undefined}
          className="b"
          aria-describedby="error"
          style={{ left: 2 }}
        />
      </Slot>,
    ),
  )
  expect(slotRef.current).toBe(childRef.current)
  expect(slotRef.current.outerHTML).toBe(
    '<a id="child" title="Slot" class="a b" aria-describedby="hint error" style="top: 1px; left: 2px;"></a>',
  )
  root.unmount()
  expect([slotRef.current, childRef.current]).toEqual([null, null])
})

test('a handler that takes no event is merged too', () => {
  const [onSlot, onChild] = [vi.fn(), vi.fn()]
  const Child = ({ onValueChange }) => void onValueChange(null, 2)
  renderToString(
    <Slot onValueChange={onSlot}>
      <Child onValueChange={onChild} />
    </Slot>,
  )
  expect([onSlot.mock.calls, onChild.mock.calls]).toEqual([[[null, 2]], [[null, 2]]])
})

test('a child’s handler of null leaves the slot’s in place', () => {
  const onSlot = vi.fn()
  const Child = ({ onClick }) => void onClick()
  renderToString(
    <Slot onClick={onSlot}>
      <Child onClick={null} />
    </Slot>,
  )
  expect(onSlot).toHaveBeenCalledOnce()
})

test.each([
  ['text', 'Save'],
  ['nothing', null],
  ['a fragment', <>Save</>],
  ['two elements', [<b key="b" />, <i key="i" />]],
])('%s as the child is an error that says what is needed', (_, child) => {
  expect(() => renderToString(<Slot>{child}</Slot>)).toThrow('exactly one element')
})
