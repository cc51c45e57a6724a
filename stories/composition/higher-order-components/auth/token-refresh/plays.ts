import { expect } from 'storybook/test'
import { defineNetwork } from '#stories/support/network/network'
import { press, type PlayContext } from '#stories/support/testing/play'
import { createTokenBackend } from './backend'

export const tokens = defineNetwork(createTokenBackend)

export async function refreshesOnce(context: PlayContext): Promise<void> {
  const { canvas, step } = context
  const network = tokens(context)
  await step('Three 401s, one of them after the refresh, cause one refresh', async () => {
    const late = network.holdNextResponse('report')
    const refresh = network.holdNextResponse('refresh')
    await press(context, 'Load with an expired token')
    await refresh.release()
    await late.release()
    await canvas.findByText('214 orders · 3 items low · 4 on shift')
    await expect(network.requests('refresh')).toHaveLength(1)
    const statuses = network.requests('report').map(({ status }) => status)
    await expect(statuses).toEqual([401, 401, 401, 200, 200, 200])
  })
  await step('A refused refresh ends the session, and nothing is retried', async () => {
    await press(context, 'Load with no session')
    await expect(await canvas.findByRole('alert')).toHaveTextContent('Your session has expired.')
    await expect(network.requests('refresh')).toHaveLength(2)
    await expect(network.requests('report').slice(9)).toEqual([])
  })
  await step('A new session works again', async () => {
    await press(context, 'Sign in again')
    await press(context, 'Load with an expired token')
    await canvas.findByText('214 orders · 3 items low · 4 on shift')
  })
}
