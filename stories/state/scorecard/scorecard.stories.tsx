import { expect, spyOn, within } from 'storybook/test'
import preview from '#.storybook/preview'
import { scenarioTable } from '#bench/scorecard/count-tables'
import { DATA } from '#bench/scorecard/data'
import { number } from '#bench/scorecard/table'
import { SCENARIOS } from '#src/scenarios/list'
import { Demo } from '#stories/support/demo/layout'
import { Downloads, SpeedCharts } from './parts'
import { TableView } from './table-view'

const meta = preview.meta({
  title: 'State/Scorecard',
  decorators: (Story) => (
    <Demo width="wide">
      <Story />
    </Demo>
  ),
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
  name: 'The charts show either size',
  tags: ['behaviour'],
  render: () => <SpeedCharts />,
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('radio', { name: '10,000 rows' }))
    const table = within(canvas.getByRole('table', { name: 'Toggling one task, 10,000 rows' }))
    const median = DATA.speed.large.stores.zustand?.toggle.scriptMs.median ?? NaN
    await expect(table.getByRole('row', { name: /^Zustand/ })).toHaveTextContent(
      `${number(median)} ms`,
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
