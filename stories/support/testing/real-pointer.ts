import { onTestFinished } from 'vitest'
import { cdp } from 'vitest/browser'

interface Point {
  x: number
  y: number
}

/**
 * A point of `element`, by default its middle, as Chromium's input commands want it: in the top
 * window, which may show the test's frame scaled down.
 */
export function pointOf(element: Element, offsetX?: number, offsetY?: number): Point {
  const box = element.getBoundingClientRect()
  let x = box.x + (offsetX ?? box.width / 2)
  let y = box.y + (offsetY ?? box.height / 2)
  let view: Window | null = element.ownerDocument.defaultView
  for (; view?.frameElement; view = view.parent) {
    const frame = view.frameElement.getBoundingClientRect()
    const scale = frame.width / view.innerWidth
    x = frame.x + x * scale
    y = frame.y + y * scale
  }
  return { x, y }
}

async function moveMouse(point: Point): Promise<void> {
  await cdp().send('Input.dispatchMouseEvent', { type: 'mouseMoved', ...point })
}

/** The mouse leaves when the test ends, or it would hover over what the next test renders. */
export async function hover(element: Element): Promise<void> {
  onTestFinished(() => moveMouse({ x: 0, y: 0 }))
  await moveMouse(pointOf(element))
}

/** Unlike `userEvent.click`, it reaches into an iframe, and does not wait for the element. */
export async function click(element: Element): Promise<void> {
  const press = { ...pointOf(element), button: 'left', clickCount: 1 } as const
  await hover(element)
  await cdp().send('Input.dispatchMouseEvent', { type: 'mousePressed', ...press })
  await cdp().send('Input.dispatchMouseEvent', { type: 'mouseReleased', ...press })
}

export async function tap(element: Element): Promise<void> {
  const clicked = new Promise((resolve) => element.addEventListener('click', resolve))
  const touchPoints = [pointOf(element)]
  await cdp().send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints })
  await cdp().send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] })
  await clicked
}
