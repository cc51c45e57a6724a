import { expect, spyOn, within } from 'storybook/test'
import preview from '#.storybook/preview'
import { scenarioTable } from '#bench/scorecard/count-tables'
import { DATA } from '#bench/scorecard/data'
import { kilobytes, milliseconds } from '#bench/scorecard/table'
import { SCENARIOS } from '#src/scenarios/list'
import { Demo } from '#stories/support/demo/layout'
import { Chooser } from './chooser'
import { Downloads } from './downloads'
import { SpeedChart } from './speed-chart'
import { TableView } from './table-view'

const meta = preview.meta({
  title: 'State/Scorecard',
  decorators: (Story) => (
    <Demo width="wide">
      <Story />
    </Demo>
  ),
})

export const HandsOn = meta.story({ name: 'Hands-on', render: () => <Chooser /> })

export const Recommends = meta.story({
  name: 'The answers lead to a recommendation',
  tags: ['behaviour'],
  render: () => <Chooser />,
  async play({ canvas, userEvent }) {
    const choose = (name: string): Promise<void> =>
      userEvent.click(canvas.getByRole('radio', { name }))
    const advice = canvas.getByRole('status')
    await expect(advice).toHaveTextContent('Start with TanStack Query')

    await choose('The browser')
    await choose('Many small, derived values')
    await expect(advice).toHaveTextContent('Start with Jotai')
    await expect(advice).toHaveTextContent(kilobytes(DATA.counts.cost.jotai?.bytes.library ?? NaN))

    await choose('One screen')
    await expect(advice).toHaveTextContent('Start with React Context')
    await expect(canvas.queryByRole('radio', { name: 'The browser' })).not.toBeInTheDocument()
  },
})

export const EveryCellLinks = meta.story({
  name: 'Every scenario links to its story',
  tags: ['behaviour'],
  render: () => <TableView table={scenarioTable(DATA)} />,
  async play({ canvas }) {
    const names = canvas.getAllByRole('rowheader').map((header) => header.textContent)
    await expect(names).toEqual(Object.keys(SCENARIOS))
    await expect(canvas.getByLabelText('Fail: rollback on Textbook')).toHaveAttribute(
      'href',
      './?path=/story/state-textbook--rollback',
    )
  },
})

export const BothSizes = meta.story({
  name: 'The chart shows either size',
  tags: ['behaviour'],
  render: () => <SpeedChart />,
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('radio', { name: 'Burst' }))
    await userEvent.click(canvas.getByRole('radio', { name: '10,000 rows' }))
    const table = within(canvas.getByRole('table', { name: 'Burst, 10,000 rows' }))
    const median = DATA.speed.moreRows.stores.zustand?.ms.burst?.median ?? NaN
    await expect(table.getByRole('row', { name: /^Zustand/ })).toHaveTextContent(
      milliseconds(median),
    )
  },
})

export const Exports = meta.story({
  name: 'The tables download as JSON and Markdown',
  tags: ['behaviour'],
  render: () => <Downloads />,
  async play({ canvas, userEvent }) {
    const files = new Map<string, string>()
    const click = spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(function (
      this: HTMLAnchorElement,
    ) {
      files.set(this.download, decodeURIComponent(this.href.slice(this.href.indexOf(',') + 1)))
    })
    await userEvent.click(canvas.getByRole('button', { name: 'Download as JSON' }))
    await userEvent.click(canvas.getByRole('button', { name: 'Download as Markdown' }))
    click.mockRestore()
    await expect(JSON.parse(files.get('scorecard.json') ?? '')).toEqual(DATA)
    await expect(files.get('scorecard.md')).toContain('| Scenario | React Context |')
  },
})
