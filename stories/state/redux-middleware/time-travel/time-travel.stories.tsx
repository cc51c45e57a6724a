import { expect, fireEvent } from 'storybook/test'
import preview from '#.storybook/preview'
import { Demo } from '#stories/support/demo/layout'
import { defineNetwork } from '#stories/support/network/network'
import { createTravelBackend } from '../backend'
import { button, expectStat } from '../checks'
import { TimeMachine } from './time-machine'

const travel = defineNetwork(createTravelBackend)

const meta = preview.meta({
  title: 'State/Redux Middleware/Time Travel',
  parameters: { controls: { disable: true } },
  render: (_, context) => (
    <Demo width="medium">
      <TimeMachine network={travel(context)} />
    </Demo>
  ),
})

export const HandsOn = meta.story({ name: 'Hands-on' })

export const NoRequest = meta.story({
  name: 'Replaying a top-up sends no request',
  tags: ['behaviour'],
  async play({ canvas, context, step, userEvent }) {
    const network = travel(context)
    await step('Top up, then pay a fare', async () => {
      await userEvent.click(button(canvas, 'Top up'))
      await network.settled()
      await userEvent.click(button(canvas, 'Pay a fare'))
      await expectStat(canvas, 'Balance', '£19.60')
    })
    await step('Each step shows the state after that action', async () => {
      const slider = canvas.getByRole('slider', { name: 'Point in time' })
      for (const [value, balance] of ['£12.40', '£12.40', '£22.40', '£19.60'].entries()) {
        await fireEvent.change(slider, { target: { value } })
        await expectStat(canvas, 'Balance', balance)
        await expectStat(canvas, 'Top-ups pending', value === 1 ? 1 : 0)
      }
    })
    await step('The server received one top-up', async () => {
      await network.settled()
      await expect(network.log.entries()).toHaveLength(1)
    })
  },
})

export const LateReply = meta.story({
  name: 'A response that arrives while viewing an earlier state is kept',
  tags: ['behaviour'],
  async play({ canvas, context, step, userEvent }) {
    const response = travel(context).holdNextResponse('topUp')
    await step('An earlier step still shows its own state', async () => {
      await userEvent.click(button(canvas, 'Top up'))
      await response.reached
      await userEvent.click(button(canvas, 'the start'))
      await response.release()
      await expectStat(canvas, 'Actions replayed', '0 of 2')
      await expectStat(canvas, 'Balance', '£12.40')
    })
    await step('A new action returns to the present, which has the top-up', async () => {
      await userEvent.click(button(canvas, 'Pay a fare'))
      await expectStat(canvas, 'Balance', '£19.60')
    })
  },
})
