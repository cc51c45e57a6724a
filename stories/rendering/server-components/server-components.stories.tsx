import type { ReactNode } from 'react'
import { expect, waitFor } from 'storybook/test'
import { faults, type Network } from 'react-pattern-catalog/mocks'
import preview from '#.storybook/preview'
import { Button } from '#src/ui/button'
import { Notice } from '#src/ui/notice'
import { Card, Columns, Demo, Row } from '#stories/support/demo/layout'
import { Pitfall, pitfallSides } from '#stories/support/demo/pitfall'
import { defineNetwork } from '#stories/support/network/network'
import { StreamView } from '#stories/support/network/stream-view'
import { CATCHES_ERRORS, press } from '#stories/support/testing/play'
import { createFlightBackend, type FlightBackend, type PageName } from './backend'
import { ServerPage } from './server-page'

const server = defineNetwork(createFlightBackend)
const PAYLOAD = { name: 'The payload' }

const meta = preview.meta({
  title: 'Rendering/Server Components',
  parameters: { act: false, controls: { disable: true }, ...CATCHES_ERRORS },
  render: (_, context) => (
    <ServerPage url={`${server(context).url}/pages/recipe`}>
      {({ result, payload, reload }) => (
        <Demo width="wide">
          <Row>
            <Button variant="primary" onClick={server(context).backend.sendTheRest}>
              Send the rest
            </Button>
            <Button onClick={reload}>Start again</Button>
          </Row>
          <Columns>
            <Card>{result}</Card>
            {payload}
          </Columns>
        </Demo>
      )}
    </ServerPage>
  ),
})

export const HandsOn = meta.story({ name: 'Hands-on' })

export const Failed = meta.story({
  beforeEach: (context) => server(context).failAll('page', faults.status(503)),
})

export const Streams = meta.story({
  name: 'The page is interactive while the rest is still streaming',
  tags: ['behaviour'],
  async play({ canvas, context, step }) {
    const payload = canvas.getByRole('group', PAYLOAD)
    const heading = await canvas.findByRole('heading', { name: 'Shakshuka' })
    await step(
      'The payload names the client component, and holds only the server’s output',
      async () => {
        await expect(payload).toHaveTextContent('I["client.tsx",[],"Ingredients"]')
        await expect(payload).not.toHaveTextContent(/Recipe|Gone in ten/)
        await expect(canvas.getByText('Loading a review…')).toBeVisible()
      },
    )
    await press(context, 'One more')
    await step('The rest arrives, and the client’s state stays', async () => {
      await press(context, 'Send the rest')
      await canvas.findByText(/^Gone in ten minutes/)
      await expect(payload).toHaveTextContent('Gone in ten')
      await expect(canvas.getByText('6 eggs')).toBeVisible()
      await expect(canvas.getByRole('heading')).toBe(heading)
      await expect(server(context).requests('page')).toHaveLength(1)
    })
  },
})

export const Retry = meta.story({
  name: 'A failed payload request can be retried',
  tags: ['behaviour'],
  beforeEach: (context) => server(context).failNext('page', faults.drop()),
  async play({ canvas, context }) {
    await expect(await canvas.findByRole('alert')).toHaveTextContent('connection')
    await press(context, 'Try again')
    const row = await canvas.findByText('4 eggs')
    await expect(row.closest('[tabindex="-1"]')).toHaveFocus()
    await expect(server(context).requests('page')).toHaveLength(2)
  },
})

const ServerError = (): ReactNode => (
  <Notice tone="danger">The server could not render this.</Notice>
)

function Side({ network, name }: { network: Network<FlightBackend>; name: PageName }): ReactNode {
  const errors = network.backend.errors(name)
  return (
    <ServerPage
      url={`${network.url}/pages/${name}`}
      FallbackComponent={errors.length > 0 ? ServerError : undefined}
    >
      {({ result, payload }) => (
        <>
          {result}
          {payload}
          {errors.length > 0 && <StreamView title="The server’s log" chunks={errors} />}
        </>
      )}
    </ServerPage>
  )
}

export const FunctionProp = meta.story({
  name: 'Pitfall: a function prop throws an error',
  tags: ['pitfall'],
  render: (_, context) => (
    <Pitfall
      why="The broken server component passes an event handler to a client component. The fixed one passes an id."
      broken={<Side network={server(context)} name="with-function" />}
      fixed={<Side network={server(context)} name="with-data" />}
    />
  ),
  async play({ canvasElement, userEvent }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    await broken.findByRole('alert')
    await expect(broken.getByRole('group', PAYLOAD)).toHaveTextContent(':E{')
    await expect(broken.getByText(/Event handlers cannot be passed/)).toBeVisible()
    await userEvent.click(await fixed.findByRole('button', { name: 'Save' }))
    await expect(await fixed.findByRole('button', { name: 'Saved shakshuka' })).toBeVisible()
  },
})

export const LeakedSecret = meta.story({
  name: 'Pitfall: a secret reaches the browser',
  tags: ['pitfall'],
  render: (_, context) => (
    <Pitfall
      why="The two look the same, but the broken payload holds an email address and a reset token."
      broken={<Side network={server(context)} name="whole-row" />}
      fixed={<Side network={server(context)} name="name-only" />}
    />
  ),
  async play({ canvasElement }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    for (const side of [broken, fixed]) {
      await side.findByText('By Leila')
      await waitFor(() => expect(side.getByRole('group', PAYLOAD)).toHaveTextContent('Leila'))
    }
    await expect(broken.getByRole('group', PAYLOAD)).toHaveTextContent('resetToken')
    await expect(fixed.getByRole('group', PAYLOAD)).not.toHaveTextContent('resetToken')
  },
})
