import { describe, expect, onTestFinished, test } from 'vitest'
import { cdp, page } from 'vitest/browser'
import { pointOf } from '#stories/support/testing/real-pointer'
import * as Ways from '../../higher-order-components/three-ways/three-ways.stories'
import { AWAY_TEXT } from './check-pad'
import { Children, FingerReadsTheChart } from './pointer-tracker.stories'

// A simulated pointer is never captured and never scrolls. These come from the browser itself.

const surface = () => page.getByRole('figure').element()

function realMouse(pointerType, element = surface()) {
  const send = (params) => cdp().send('Input.dispatchMouseEvent', { pointerType, ...params })
  const act = (type, params) => (x, y) => send({ type, ...pointOf(element, x, y), ...params })
  onTestFinished(() => send({ type: 'mouseMoved', x: 0, y: 0 }))
  return {
    hover: act('mouseMoved'),
    down: act('mousePressed', { button: 'left', buttons: 1, clickCount: 1 }),
    drag: act('mouseMoved', { button: 'left', buttons: 1 }),
    up: act('mouseReleased', { button: 'left', buttons: 0, clickCount: 1 }),
  }
}

const touch = (type, ...fingers) =>
  cdp().send('Input.dispatchTouchEvent', {
    type,
    touchPoints: fingers.map(([x, y], id) => ({ id, ...pointOf(surface(), x, y) })),
  })

/** The position may be a pixel or two out, since the frame is scaled. */
async function expectReading(words, x, y) {
  const near = (value) => expect.closeTo(value, -0.7)
  const read = () => {
    const [start, at] = page.getByRole('status').element().textContent.split(' at ')
    return [start, ...(at?.split(', ').map(Number) ?? [])]
  }
  await expect.poll(read).toEqual(x === undefined ? [words] : [words, near(x), near(y)])
}

describe.each(['Hook', 'RenderProp', 'HigherOrderComponent'])('%s, with real input', (way) => {
  test.each(['mouse', 'pen'])('a %s is followed out of the surface while pressed', async (type) => {
    await Ways[way].run()
    const pointer = realMouse(type)
    await pointer.hover(40, 40)
    await expectReading(`${type} hovering`, 40, 40)
    await pointer.down(40, 40)
    await pointer.drag(60, 240)
    await expectReading(`${type} pressed`, 60, 240)
    await pointer.up(60, 240)
    await expectReading(AWAY_TEXT)
  })

  test('a finger drags without scrolling, whatever a second one does', async () => {
    await Ways[way].run()
    await touch('touchStart', [40, 20])
    await touch('touchMove', [40, 120])
    await expectReading('touch pressed', 40, 120)
    await touch('touchStart', [40, 120], [200, 40])
    await touch('touchMove', [70, 130], [240, 60])
    await expectReading('touch pressed', 70, 130)
    await touch('touchCancel')
    await expectReading(AWAY_TEXT)
  })
})

test('pointer capture does not swallow a click on a button inside the surface', async () => {
  await Children.run()
  const mouse = realMouse('mouse', page.getByRole('button', { name: 'Calibrate' }).element())
  await mouse.down(10, 10)
  await mouse.up(10, 10)
  await expect.poll(() => Children.composed.args.onButtonClick.mock.calls.length).toBe(1)
})

test('with pan-y, the browser takes a vertical drag as a scroll', async () => {
  await FingerReadsTheChart.run()
  const middle = surface().clientWidth / 2
  await touch('touchStart', [middle, 20])
  await expect.element(surface()).toHaveTextContent('at 10 km')
  await touch('touchMove', [middle, 90])
  await touch('touchMove', [middle, 160])
  await expect.element(surface()).toHaveTextContent('at 5 km')
  await touch('touchCancel')
})
