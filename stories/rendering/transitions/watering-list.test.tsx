import { expect, onTestFinished, test, vi } from 'vitest'
import { cdp, userEvent } from 'vitest/browser'
import { renderStory } from '#stories/support/testing/render-story'
import { WateringList } from './watering-list'

/** Moves the first row, and waits for the new order. A real click, since `act` is not wanted. */
async function move(canvas, button) {
  await userEvent.click(canvas.getByRole('button', { name: button }))
  await expect.poll(() => canvas.getAllByRole('listitem')[0].textContent).toBe('Peace lily')
}

test.each([
  ['no-preference', 3],
  ['reduce', 0],
])('with prefers-reduced-motion: %s, %i rows slide', (value, rows) =>
  renderStory(<WateringList />, async ({ canvas }) => {
    const emulate = (features) => cdp().send('Emulation.setEmulatedMedia', { features })
    await emulate([{ name: 'prefers-reduced-motion', value }])
    const start = document.startViewTransition.bind(document)
    let animated
    const spy = vi.spyOn(document, 'startViewTransition').mockImplementation((options) => {
      const transition = start(options)
      animated = transition.ready.then(() =>
        document.getAnimations().map(({ effect }) => effect.pseudoElement),
      )
      return transition
    })
    onTestFinished(async () => {
      spy.mockRestore()
      await emulate([])
    })

    await move(canvas, 'Move in a transition')
    const groups = (await animated).filter((name) => /-group\((?!root)/.test(name))
    expect(groups).toHaveLength(rows)
    await spy.mock.results[0].value.finished
  }),
)

test('a browser without view transitions still gets the update', () =>
  renderStory(<WateringList />, async ({ canvas }) => {
    document.startViewTransition = undefined
    onTestFinished(() => void delete document.startViewTransition)
    await move(canvas, 'Move in a transition')
  }))
