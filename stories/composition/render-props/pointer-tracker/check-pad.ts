import type { StoryContext } from 'storybook/internal/types'
import { expect } from 'storybook/test'
import { simulatePointer } from './simulate-pointer'

export const AWAY_TEXT = 'Point, drag or touch'

/** The same test for every `Pad`, whether a hook, a render prop or a HOC tracks its pointer. */
export async function checkPad({
  canvas,
  step,
}: Pick<StoryContext, 'canvas' | 'step'>): Promise<void> {
  const surface = canvas.getByRole('figure')
  const expectStatus = (text: string): Promise<void> =>
    expect(canvas.getByRole('status').textContent).toBe(text)
  const mouse = simulatePointer(surface, 'mouse', 101)
  const pen = simulatePointer(surface, 'pen', 102)
  const finger = simulatePointer(surface, 'touch', 103)
  const thumb = simulatePointer(surface, 'touch', 104)

  await step('A mouse hovers, presses, releases and leaves', async () => {
    await mouse.hover(40, 30)
    await expectStatus('mouse hovering at 40, 30')
    await mouse.down(40, 30)
    await mouse.drag(90, 60)
    await expectStatus('mouse pressed at 90, 60')
    await mouse.up(90, 60)
    await expectStatus('mouse hovering at 90, 60')
    await mouse.leave(-1, 60)
    await expectStatus(AWAY_TEXT)
  })
  await step('Only the main button presses', async () => {
    await mouse.hover(20, 20)
    await mouse.down(20, 20, { button: 2, buttons: 2 })
    await expectStatus('mouse hovering at 20, 20')
    await mouse.down(20, 20)
    await mouse.drag(25, 20, { buttons: 2 })
    await expectStatus('mouse hovering at 25, 20')
  })
  await step('A pen takes over, and the mouse leaving does not end that', async () => {
    await pen.hover(70, 80)
    await mouse.leave(-1, 20)
    await expectStatus('pen hovering at 70, 80')
  })
  await step('A drag that ends outside stops the tracking', async () => {
    await pen.down(70, 80)
    await pen.drag(-15, 80)
    await expectStatus('pen pressed at -15, 80')
    await pen.up(-15, 80)
    await expectStatus(AWAY_TEXT)
  })
  await step('A second finger neither moves nor ends the first', async () => {
    await finger.down(50, 50)
    await thumb.down(150, 100)
    await thumb.drag(160, 110)
    await thumb.up(160, 110)
    await thumb.leave(160, 110)
    await expectStatus('touch pressed at 50, 50')
  })
  await step('Lifting a finger stops the tracking, even if another is down', async () => {
    await thumb.down(150, 100)
    await finger.up(50, 50)
    await thumb.drag(160, 110)
    await expectStatus(AWAY_TEXT)
    await thumb.up(160, 110)
  })
  await step('A touch that the browser cancels ends', async () => {
    await finger.down(60, 40)
    await expectStatus('touch pressed at 60, 40')
    await finger.cancel(0, 0)
    await expectStatus(AWAY_TEXT)
  })
}
