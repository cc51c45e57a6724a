import { expect, fireEvent } from 'storybook/test'
import { faults } from 'react-pattern-catalog/mocks'
import { press, type PlayContext } from '#stories/support/testing/play'
import { server } from '../plays'

/** A plain event, because most desktop browsers have no `Touch` constructor. */
async function touch({ canvas }: PlayContext, type: string, x = 0, y = 0): Promise<void> {
  const touches = type === 'touchend' ? [] : [{ clientX: x, clientY: y }]
  const event = Object.assign(new Event(type, { bubbles: true, cancelable: true }), { touches })
  await fireEvent(canvas.getByRole('group', { name: 'Sightings' }), event)
}

export async function refreshesByTouchOrButton(context: PlayContext): Promise<void> {
  const { canvas, step } = context
  const network = server(context)
  const refreshes = (): number =>
    network.requests('page').filter(({ path }) => !path.includes('cursor')).length - 1
  await canvas.findByText('No. 45')

  await step('A long pull refreshes, even if the finger shakes at first', async () => {
    network.backend.publish(1)
    await touch(context, 'touchstart')
    await touch(context, 'touchmove', 2, -1)
    await touch(context, 'touchmove', 2, 40)
    await canvas.findByText('Pull to refresh')
    await touch(context, 'touchmove', 2, 120)
    await canvas.findByText('Release to refresh')
    await touch(context, 'touchend')
    await canvas.findByText('No. 46')
    await expect(refreshes()).toBe(1)
  })
  await step('The button refreshes, once for two presses', async () => {
    network.backend.publish(1)
    const response = network.holdNextResponse('page')
    await press(context, 'Refresh')
    await response.reached
    await press(context, 'Refresh')
    await response.release()
    await canvas.findByText('No. 47')
    await expect(refreshes()).toBe(2)
  })
  await step('A failed refresh says why, and keeps the rows', async () => {
    network.failNext('page', faults.status(503))
    await press(context, 'Refresh')
    await expect(await canvas.findByRole('alert')).toHaveTextContent('HTTP 503')
    await expect(canvas.getByText('No. 47')).toBeVisible()
    await expect(canvas.queryByText('Refreshing…')).toBeNull()
  })
}
