import { controlNetwork } from 'react-pattern-catalog/network'
import { expect, within } from 'storybook/test'
import preview from '#.storybook/preview'
import { Demo } from '#stories/support/demo/layout'
import { Pitfall, pitfallSides } from '#stories/support/demo/pitfall'
import { Explorer } from './explorer'
import { searchHandler, slowSearchHandler } from './handlers'
import { BrokenSearch } from './pitfalls/broken-search'
import { Search } from './search'

const meta = preview.meta({
  title: 'Testing/Race Conditions',
  parameters: { controls: { disable: true } },
  render: (_, { msw, abortSignal }) => <Explorer msw={msw} signal={abortSignal} />,
})

export const HandsOn = meta.story({ name: 'Hands-on' })

export const StaleResults = meta.story({
  name: 'Pitfall: an old response replaces a newer one',
  tags: ['pitfall'],
  beforeEach({ msw }) {
    msw.use(slowSearchHandler('/api/slow-search'))
  },
  render: () => (
    <Pitfall
      why="Type “br” quickly, and wait. The response to “b” comes last, and brings back Bath Spa."
      broken={<BrokenSearch url="/api/slow-search" />}
      fixed={<Search url="/api/slow-search" />}
    />
  ),
  async play({ canvasElement, msw, userEvent }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    const network = controlNetwork({ search: searchHandler('/api/slow-search') })
    msw.use(...network.handlers)

    for (const side of [broken, fixed]) {
      const first = network.holdNextResponse('search')
      await userEvent.type(side.getByRole('searchbox'), 'b')
      await first.reached
      await userEvent.keyboard('r')
      await side.findByText('Brighton, Bristol')
      await first.release()
    }
    await expect(broken.getByRole('status')).toHaveTextContent('Bath Spa')
    await expect(fixed.getByRole('status')).toHaveTextContent(/^Brighton, Bristol$/)
    // The slow handler answers again, for a visitor who tries it by hand.
    network.close()
  },
})

export const IgnoresALateResponse = meta.story({
  name: 'The search ignores a late response',
  tags: ['behaviour'],
  render: () => (
    <Demo>
      <Search url="/api/stations" />
    </Demo>
  ),
  async play({ canvas, msw, userEvent }) {
    // #region hold
    const network = controlNetwork({ search: searchHandler('/api/stations') })
    msw.use(...network.handlers)

    const first = network.holdNextResponse('search')
    await userEvent.type(canvas.getByRole('searchbox'), 'b')
    await first.reached

    await userEvent.keyboard('r')
    await canvas.findByText('Brighton, Bristol')

    await first.release() // The response to "b" comes last.
    await expect(canvas.getByRole('status')).not.toHaveTextContent('Bath Spa')
    // #endregion
  },
})

export const EveryOrder = meta.story({
  name: 'Trying every order finds the bug, and passes the fix',
  tags: ['behaviour'],
  parameters: { act: false },
  async play({ canvas, userEvent }) {
    const broken = within(canvas.getByRole('group', { name: 'Broken search' }))
    const fixed = within(canvas.getByRole('group', { name: 'Fixed search' }))
    await userEvent.click(canvas.getByRole('button', { name: 'Try every order' }))

    await expect(await broken.findByRole('alert')).toHaveTextContent('Bath Spa')
    await expect(broken.getByRole('img')).toHaveAccessibleName(
      /q=br arrived, then the response to GET \/api\/search\?q=b arrived$/,
    )
    await expect(await fixed.findByRole('status')).toHaveTextContent('Passed all 6 orders.')
  },
})
