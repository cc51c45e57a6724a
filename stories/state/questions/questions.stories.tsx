import { expect } from 'storybook/test'
import { createTaskBackend } from 'react-pattern-catalog/mocks'
import preview from '#.storybook/preview'
import { INVOICE, SEEDS } from '#src/scenarios/fixtures'
import { Demo } from '#stories/support/demo/layout'
import { defineNetwork } from '#stories/support/network/network'
import { AnswersTable } from './answers-table'
import { TeamTasksDemo } from './query-with-zustand/demo'
import { useFilter } from './query-with-zustand/team-tasks'

const network = defineNetwork(() => createTaskBackend(SEEDS))

const meta = preview.meta({
  title: 'State/Common Questions',
  render: (_, context) => (
    <Demo>
      <TeamTasksDemo baseUrl={network(context).url} />
    </Demo>
  ),
  beforeEach: () => useFilter.setState(useFilter.getInitialState()),
})

export const Answers = meta.story({
  render: () => (
    <Demo width="wide">
      <AnswersTable />
    </Demo>
  ),
})

export const QueryWithZustand = meta.story({ name: 'TanStack Query with Zustand' })

export const FilterIsTheKey = meta.story({
  name: 'Each filter is fetched once, and Zustand holds no tasks',
  tags: ['behaviour'],
  async play({ canvas, userEvent, context }) {
    const owner = canvas.getByRole('combobox', { name: 'Owner' })
    await canvas.findByText(INVOICE)
    await userEvent.selectOptions(owner, 'Lin')
    await canvas.findByText('Order new toner')
    const requests = network(context).requests('list').length

    await userEvent.selectOptions(owner, 'Ada')
    await expect(canvas.getByText(INVOICE)).toBeVisible()
    await network(context).settled()
    await expect(network(context).requests('list')).toHaveLength(requests)
    await expect(JSON.stringify(useFilter.getState())).toBe('{"owner":"ada"}')
  },
})
