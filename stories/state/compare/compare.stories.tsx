import { useArgs } from 'storybook/preview-api'
import { expect, waitFor, within } from 'storybook/test'
import { createTaskBackend } from 'react-pattern-catalog/mocks'
import preview from '#.storybook/preview'
import { DENTIST, INVOICE, SEEDS } from '#src/scenarios/fixtures'
import { createNetworkFactory, settleNetworks } from '#stories/support/network/network'
import { expectCommentary, expectFirstRow, expectBadge, columnOf, timelineOf } from './checks'
import { Compare, type Choice } from './compare'
import { DEFAULT_STORES } from './compared-stores'
import { refreshDuringSave } from './failure-scenarios/list'

const meta = preview.type<{ args: Choice & { paceMs: number } }>().meta({
  title: 'State/Compare',
  args: { stores: DEFAULT_STORES, concern: 'latest', paceMs: 0 },
  render: function Render(args, context) {
    // Storybook keeps args in the URL, which makes the choice a link.
    const [, updateArgs] = useArgs<Choice>()
    const openNetwork = createNetworkFactory(() => createTaskBackend(SEEDS), context)
    // New args would make Storybook report a story as finished while it still plays.
    const onChoiceChange = context.parameters.linked === true ? updateArgs : () => undefined
    const opening = context.parameters.opensOnFailure === true ? refreshDuringSave : undefined
    return (
      <Compare
        {...args}
        opening={opening}
        openNetwork={openNetwork}
        onChoiceChange={onChoiceChange}
      />
    )
  },
})

const REAL = ['Redux Thunk', 'Redux Saga', 'Zustand']
const ALL = [...REAL, 'Textbook']

export const SideBySide = meta.story({
  name: 'Side by side',
  args: { paceMs: 1500 },
  parameters: { linked: true, opensOnFailure: true },
})

export const OpensOnFailure = meta.story({
  name: 'It opens on a failure, with the wrong row marked',
  tags: ['behaviour'],
  args: { paceMs: 60_000 },
  parameters: { opensOnFailure: true },
  async play({ canvas, canvasElement, userEvent }) {
    const marks = (): string[] =>
      Array.from(canvasElement.querySelectorAll<HTMLElement>('li[data-difference]'))
        // Firefox leaves attr() in the computed content, so the text is read from the attribute.
        .filter((row) => getComputedStyle(row, '::after').content !== 'none')
        .map((row) => `${row.textContent}: ${row.dataset.difference}`)
    await expectCommentary(canvas, /The change was saved/)
    await expectBadge(canvas, REAL, 'Matches server')
    await expectBadge(canvas, ['Textbook'], 'Differs from server')
    await expect(marks()).toEqual([`${INVOICE}: The server has “${INVOICE}” as done.`])

    await userEvent.click(
      within(columnOf(canvas, 'Textbook')).getByRole('checkbox', { name: INVOICE }),
    )
    await expectBadge(canvas, ['Textbook'], 'Matches server')
    await expect(marks()).toEqual([])
  },
})

export const OneClickDrivesAll = meta.story({
  name: 'One set of controls drives every board',
  tags: ['behaviour'],
  async play({ canvas, userEvent, step, context }) {
    await settleNetworks(context)
    await step('Toggling a task on one board toggles it on all', async () => {
      await userEvent.click(
        within(columnOf(canvas, 'Zustand')).getByRole('checkbox', { name: INVOICE }),
      )
      await expectFirstRow(canvas, ALL, `[x] ${INVOICE}`)
    })
    await step('A new task and a colleague’s edit reach all', async () => {
      await userEvent.type(canvas.getByRole('textbox', { name: 'New task' }), 'Buy stamps{Enter}')
      await expectFirstRow(canvas, ALL, '[ ] Buy stamps')
      await userEvent.click(canvas.getByRole('button', { name: 'Edit as a colleague' }))
      await expectFirstRow(canvas, ALL, '[x] Buy stamps')
    })
    await step('So does a search', async () => {
      await userEvent.type(canvas.getByRole('searchbox'), 'dentist')
      await expectFirstRow(canvas, ALL, `[ ] ${DENTIST}`)
      await expectBadge(canvas, ALL, 'Matches server')
    })
  },
})

export const YouAreTheNetwork = meta.story({
  name: 'You are the network',
  tags: ['behaviour'],
  args: { stores: 'zustand textbook' },
  async play({ canvas, userEvent, step, context }) {
    const [check, uncheck] = [`Check “${INVOICE}”`, `Uncheck “${INVOICE}”`]
    async function press(button: string, name: string): Promise<void> {
      // The row shows with the first board's request, and must have the other's too.
      await settleNetworks(context)
      const group = await canvas.findByRole('group', { name })
      await userEvent.click(within(group).getByRole('button', { name: button }))
      await settleNetworks(context)
    }
    await settleNetworks(context)
    await userEvent.click(canvas.getByRole('checkbox', { name: 'You are the network' }))

    await step('A check and an uncheck are held, and only the textbook has sent both', async () => {
      const box = within(columnOf(canvas, 'Zustand')).getByRole('checkbox', { name: INVOICE })
      await userEvent.dblClick(box)
      await settleNetworks(context)
      await expect(
        await canvas.findByRole('group', { name: `${check}: request` }),
      ).toHaveTextContent('from every board')
      await expect(
        await canvas.findByRole('group', { name: `${uncheck}: request` }),
      ).toHaveTextContent('from Textbook')
    })
    await step('Delivered out of order, the textbook’s first click wins', async () => {
      for (const label of [uncheck, check, uncheck]) {
        await press('Deliver', `${label}: request`)
        await press('Deliver', `${label}: response`)
      }
      await expectFirstRow(canvas, ['Zustand'], `[ ] ${INVOICE}`)
      await expectFirstRow(canvas, ['Textbook'], `[x] ${INVOICE}`)
    })
    await step('A request can be failed, and a response dropped', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Refresh' }))
      await press('Fail', 'Load the list: request')
      await expectBadge(canvas, ['Zustand', 'Textbook'], 'Load failed')
      await userEvent.click(canvas.getByRole('button', { name: 'Refresh' }))
      await press('Deliver', 'Load the list: request')
      await expect(timelineOf(canvas, 'Zustand').at(-1)).toBe('Load the list applied')
      await press('Drop', 'Load the list: response')
      await expect(timelineOf(canvas, 'Zustand').slice(-2)).toEqual([
        'Load the list failed',
        'Load the list failed, but applied',
      ])
      await expect(canvas.getByRole('group', { name: 'Held requests' })).toHaveFocus()
    })
  },
})

export const StaleSearch = meta.story({
  name: 'A stale search is aborted, or only ignored',
  tags: ['behaviour'],
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'A stale search' }))
    await expectCommentary(canvas, /The older response came last/)
    await expectBadge(canvas, ALL, 'Matches server')
    await expect(ALL.map((name) => timelineOf(canvas, name)[0])).toEqual([
      ...REAL.map(() => 'Search “in” aborted'),
      'Search “in” answered',
    ])
  },
})

export const TwoFailedEdits = meta.story({
  name: 'Two failed edits leave the textbook wrong',
  tags: ['behaviour'],
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Two failed edits' }))
    await expectCommentary(canvas, /Neither rename was saved/)
    await expectBadge(canvas, REAL, 'Matches server')
    await expectBadge(
      canvas,
      ['Textbook'],
      `“Send the March invoice” is “${INVOICE}” on the server.`,
    )
  },
})

export const RefreshDuringSave = meta.story({
  name: 'A refresh during a save leaves the textbook wrong',
  tags: ['behaviour'],
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'A refresh during a save' }))
    await expectCommentary(canvas, /The change was saved/)
    await expectBadge(canvas, REAL, 'Matches server')
    await expectBadge(canvas, ['Textbook'], 'Differs from server')
  },
})

export const EveryProvocation = meta.story({
  name: 'The other stores pass every failure scenario',
  tags: ['behaviour'],
  args: { stores: 'redux-toolkit rtk-query tanstack-query jotai' },
  async play({ canvas, userEvent, step }) {
    const endings = {
      'A stale search': /The older response came last/,
      'Two failed edits': /Neither rename was saved/,
      'A refresh during a save': /The change was saved/,
      'A lost response': /The request failed, but/,
    }
    for (const [name, ending] of Object.entries(endings)) {
      await step(name, async () => {
        await userEvent.click(canvas.getByRole('button', { name }))
        await expectCommentary(canvas, ending)
        await expectBadge(
          canvas,
          ['Redux Toolkit', 'RTK Query', 'TanStack Query', 'Jotai'],
          'Matches server',
        )
      })
    }
  },
})

export const SteppingIn = meta.story({
  name: 'Using the board stops a failure scenario',
  tags: ['behaviour'],
  args: { stores: 'zustand textbook', paceMs: 60_000 },
  async play({ canvas, userEvent, context }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Two failed edits' }))
    await expectCommentary(canvas, '1. The first task is renamed.')
    await settleNetworks(context)
    await userEvent.click(canvas.getByRole('checkbox', { name: 'You are the network' }))
    await expect(canvas.getByRole('status', { name: 'Commentary' })).toHaveTextContent(
      'You took over',
    )
    await expectFirstRow(canvas, ['Zustand', 'Textbook'], '[ ] Send the March invoice')
  },
})

export const Choosing = meta.story({
  name: 'The boards and the code follow the choice',
  tags: ['behaviour'],
  args: { stores: 'redux-saga zustand' },
  async play({ canvas, userEvent, step }) {
    const codeOf = (name: string): HTMLElement => columnOf(canvas, `Code of ${name}`)
    await step('Fewer than two stores are not allowed', async () => {
      await userEvent.click(canvas.getByRole('checkbox', { name: 'Zustand' }))
      await expect(canvas.getByText(/The minimum is two/)).toBeVisible()
      await expect(canvas.getByRole('checkbox', { name: 'Zustand' })).toBeChecked()
    })
    await step('A third gets a board and a column of code', async () => {
      await userEvent.click(canvas.getByRole('checkbox', { name: 'React Context' }))
      await expectFirstRow(canvas, ['React Context', 'Redux Saga', 'Zustand'], `[ ] ${INVOICE}`)
      await expect(codeOf('React Context')).toHaveTextContent('new AbortController()')
    })
    await step('Another concern shows other code', async () => {
      await userEvent.click(canvas.getByRole('radio', { name: 'Undo' }))
      await waitFor(() => expect(codeOf('Redux Saga')).toHaveTextContent('From the library: race'))
      await expect(codeOf('Redux Saga')).toHaveTextContent('delay(')
      await expect(codeOf('Zustand')).toHaveTextContent('All written by hand')
    })
  },
})

export const BadLink = meta.story({
  name: 'A bad link says what is wrong with it',
  tags: ['behaviour'],
  args: { stores: 'zustand mobx', concern: 'constructor' },
  async play({ canvas }) {
    await expect(canvas.getByText(/There is no store “mobx”/)).toBeVisible()
    await expect(canvas.getByText(/There is no concern “constructor”/)).toBeVisible()
    await expectBadge(canvas, ALL, 'Matches server')
  },
})
