import { screen } from 'storybook/test'
import { expect, test } from 'vitest'
import { cdp } from 'vitest/browser'
import preview from '#.storybook/preview'
import { Demo } from '#stories/support/demo/layout'
import { pointOf } from '#stories/support/testing/real-pointer'
import { server } from '../plays'
import { PullFeed } from './pull-feed'

const list = () => screen.getByRole('group', { name: 'Sightings' })
const indicator = () => screen.queryByText(/to refresh|Refreshing/)?.textContent

/** Touches points of the list. */
async function touch(type, ...fingers) {
  const touchPoints = fingers.map(([x, y], id) => ({ id, ...pointOf(list(), x, y) }))
  await cdp().send('Input.dispatchTouchEvent', { type, touchPoints })
  // The browser delivers moves with the next frame.
  await new Promise(requestAnimationFrame)
}

async function drag(...moves) {
  await touch('touchStart', [40, 150])
  for (const [x, y] of moves) await touch('touchMove', [40 + x, 150 + y])
}

const pull = () => drag([0, 60], [0, 150])

const run = (play) =>
  preview
    .meta({ title: 'Pull to refresh with real touch' })
    .story({
      render: (_, context) => (
        <Demo>
          <PullFeed apiUrl={server(context).url} />
        </Demo>
      ),
      async play({ context }) {
        const network = server(context)
        await screen.findByText('No. 45')
        async function refreshes() {
          await network.settled()
          return network.requests('page').filter(({ path }) => !/cursor/.test(path)).length - 1
        }
        await play({ network, refreshes })
      },
    })
    .run()

test('a pull refreshes on release, and not during a refresh', () =>
  run(async ({ network, refreshes }) => {
    network.backend.publish(1)
    const response = network.holdNextResponse('page')
    await drag([0, 60])
    await expect.poll(indicator).toBe('Pull to refresh')
    await touch('touchMove', [40, 300])
    await expect.poll(indicator).toBe('Release to refresh')
    expect(await refreshes()).toBe(0)
    await touch('touchEnd')
    await response.reached

    await pull()
    await touch('touchEnd')
    expect(indicator()).toBe('Refreshing…')
    await response.release()
    expect(await refreshes()).toBe(1)
    expect(screen.getByText('No. 46')).toBeVisible()
  }))

test('any other gesture does not refresh', () =>
  run(async ({ refreshes }) => {
    async function expectNothing(gesture, end = 'touchEnd') {
      await touch(end)
      await expect.poll(indicator, { message: gesture }).toBeUndefined()
      expect(await refreshes(), gesture).toBe(0)
    }

    await drag([0, 150], [0, 40])
    expect(list().scrollTop, 'the list stays still under a pull').toBe(0)
    await expectNothing('a pull that is taken back')

    await pull()
    await expectNothing('a cancelled touch', 'touchCancel')

    await pull()
    await touch('touchStart', [40, 300], [120, 100])
    await expectNothing('a second finger')

    await drag([200, 100])
    await expectNothing('a sideways swipe')

    list().scrollTop = 30
    await new Promise(requestAnimationFrame)
    await pull()
    await expect.poll(() => list().scrollTop).toBe(0)
    await expectNothing('a scroll that reaches the top')

    await drag([0, -60], [0, -120])
    await expect.poll(() => list().scrollTop).toBeGreaterThan(0)
    await expectNothing('a scroll down the list', 'touchCancel')
  }))

test('a pull ends, although the touched element has left the page', () =>
  run(async ({ refreshes }) => {
    const touched = document.createElement('div')
    touched.style.blockSize = '400px'
    list().prepend(touched)
    list().scrollTop = 0
    await pull()
    await expect.poll(indicator).toBe('Release to refresh')
    touched.remove()
    await touch('touchEnd')
    await expect.poll(refreshes).toBe(1)
  }))
