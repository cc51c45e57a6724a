import { createRef, StrictMode, type ReactNode, type Ref } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { expect, onTestFinished, test, vi } from 'vitest'
import { mergeRefs, useMergedRefs } from './merge-refs'

function Merged({ a, b, id }: { a?: Ref<HTMLElement>; b?: Ref<HTMLElement>; id?: string }) {
  return <p key={id} id={id} ref={useMergedRefs(a, b)} />
}

function createRenderer() {
  const root = createRoot(document.createElement('div'))
  onTestFinished(() => root.unmount())
  return (node: ReactNode) => flushSync(() => root.render(node))
}

const element = expect.any(HTMLElement)

test('on unmount a cleanup runs in place of a call with null, and an object ref is emptied', () => {
  const render = createRenderer()
  const cleanup = vi.fn()
  const callback = vi.fn(() => cleanup)
  const object = createRef<HTMLElement>()

  render(<Merged a={callback} b={object} />)
  expect(object.current).toEqual(element)
  expect(cleanup).not.toHaveBeenCalled()

  render(null)
  expect(cleanup).toHaveBeenCalledOnce()
  expect(callback.mock.calls).toEqual([[element]])
  expect(object.current).toBeNull()
})

test('a plain callback gets null, even beside one that returns a cleanup', () => {
  const render = createRenderer()
  const plain = vi.fn()
  render(<Merged a={() => () => undefined} b={plain} />)
  render(null)
  expect(plain.mock.calls).toEqual([[element], [null]])
})

test('a callback that returns something other than a function is a plain one', () => {
  const render = createRenderer()
  const assigning = vi.fn((node) => node)
  render(<Merged a={assigning} />)
  render(null)
  expect(assigning.mock.calls).toEqual([[element], [null]])
})

test('a ref that is replaced is cleared, and the new one is set', () => {
  const render = createRenderer()
  const [first, second, kept] = [createRef(), createRef(), createRef()]
  render(<Merged a={first} b={kept} />)
  render(<Merged a={second} b={kept} />)
  expect([first.current, second.current, kept.current]).toEqual([null, element, element])
})

test('a render with the same refs does not attach them again', () => {
  const render = createRenderer()
  const callback = vi.fn()
  render(<Merged a={callback} />)
  render(<Merged a={callback} />)
  expect(callback).toHaveBeenCalledOnce()
})

test('the refs follow a new element', () => {
  const render = createRenderer()
  const object = createRef<HTMLElement>()
  render(<Merged id="old" a={object} />)
  render(<Merged id="new" a={object} />)
  expect(object.current?.id).toBe('new')
})

test('under StrictMode each attachment has its cleanup', () => {
  const render = createRenderer()
  const events: string[] = []
  function callback() {
    events.push('attach')
    return () => void events.push('clean up')
  }
  render(
    <StrictMode>
      <Merged a={callback} />
    </StrictMode>,
  )
  render(null)
  expect(events).toEqual(['attach', 'clean up', 'attach', 'clean up'])
})

test('mergeRefs takes any number of refs, absent and already merged ones too', () => {
  const render = createRenderer()
  const refs = [createRef(), createRef(), createRef()]
  render(<p ref={mergeRefs(refs[0], null, undefined, mergeRefs(refs[1], refs[2]))} />)
  expect(refs.map((ref) => ref.current)).toEqual([element, element, element])
  render(null)
  expect(refs.map((ref) => ref.current)).toEqual([null, null, null])
})
