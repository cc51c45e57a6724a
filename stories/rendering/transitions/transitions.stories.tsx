import { expect, waitFor, within } from 'storybook/test'
import { pageIdle, withClock } from 'react-pattern-catalog/mocks'
import preview from '#.storybook/preview'
import { Columns, Demo } from '#stories/support/demo/layout'
import { Pitfall, pitfallSides } from '#stories/support/demo/pitfall'
import { press, type PlayContext } from '#stories/support/testing/play'
import { recordStates } from '#stories/support/testing/record-states'
import { HiddenTab } from './hidden-tab'
import { InputDelay } from './input-delay'
import { WithoutMemo } from './pitfalls/no-memo'
import { AllInTransition } from './pitfalls/own-value'
import { PlantFinder, WAYS, type Way } from './plant-finder'
import { WithDeferredValue, WithTransition } from './searches'
import { typeQuickly } from './typing'

/** Types "fern", and gives each state of the page as "input/list". */
async function statesWhileTyping(
  context: PlayContext,
  way: Way,
  then?: () => Promise<void>,
): Promise<string[]> {
  const { canvas, canvasElement } = context
  await press(context, way, 'radio')
  const input = canvas.getByLabelText<HTMLInputElement>('Plant')
  const list = canvas.getByText('80 plants')
  const states = recordStates(canvasElement, () => `${input.value}/${list.dataset.query ?? ''}`)
  await typeQuickly(input, 'fern')
  await then?.()
  await canvas.findByText('8 plants for “fern”')
  return states.stop().slice(1)
}

const meta = preview.type<{ args: { way: Way; renderMs: number } }>().meta({
  title: 'Rendering/Transitions',
  args: { way: 'Nothing', renderMs: 200 },
  argTypes: {
    way: { control: 'inline-radio', options: WAYS },
    renderMs: { control: { type: 'range', min: 0, max: 1000, step: 20 } },
  },
  parameters: { act: false },
  render: ({ way, renderMs }) => (
    <Demo>
      <PlantFinder key={way} defaultWay={way} renderMs={renderMs} />
    </Demo>
  ),
})

export const HandsOn = meta.story({ name: 'Hands-on' })

export const Tabs = meta.story({
  name: 'A hidden tab',
  parameters: { controls: { disable: true } },
  render: () => (
    <Demo width="wide">
      <Columns>
        <HiddenTab />
        <HiddenTab activity />
      </Columns>
    </Demo>
  ),
})

export const InputFirst = meta.story({
  name: 'The input goes first, and the list skips ahead',
  tags: ['behaviour'],
  args: { renderMs: 20 },
  async play({ canvas, context, step }) {
    const skipping = ['f/', 'fe/', 'fer/', 'fern/', 'fern/fern']
    await step('With nothing, each letter waits for a list', async () => {
      await expect(await statesWhileTyping(context, 'Nothing')).toEqual([
        'f/f',
        'fe/fe',
        'fer/fer',
        'fern/fern',
      ])
      await waitFor(() =>
        expect(canvas.getByLabelText('Input delay')).toHaveTextContent(/^\d+ ms$/),
      )
    })
    await withClock(async (clock) => {
      for (const way of ['useTransition', 'useDeferredValue'] as const) {
        await step(`With ${way}, only the last list is shown, and no timer is needed`, async () => {
          await expect(await statesWhileTyping(context, way)).toEqual(skipping)
        })
      }
      await step('A debounce gets there too, but idles first', async () => {
        const states = await statesWhileTyping(context, 'Debounce', async () => {
          await clock.advance(299)
          await expect(canvas.getByText('80 plants')).toBeVisible()
          await clock.advance(1)
        })
        await expect(states).toEqual(skipping)
      })
    })
  },
})

export const KeepsState = Tabs.extend({
  name: 'Activity keeps the state, and stops the effects',
  tags: ['behaviour'],
  async play({ canvas, userEvent }) {
    for (const [name, kept] of [
      ['Unmounted', false],
      ['Hidden by Activity', true],
    ] as const) {
      const panel = within(canvas.getByRole('group', { name }))
      const input = panel.getByLabelText('Note')
      await userEvent.type(input, 'Repot')
      await userEvent.click(panel.getByRole('radio', { name: 'Care' }))
      await panel.findByText('Effect stopped')
      await expect(input).not.toBeVisible()
      await userEvent.click(panel.getByRole('radio', { name: 'Notes' }))
      await panel.findByText('Effect running')
      await expect(input.isConnected).toBe(kept)
      await expect(panel.getByLabelText('Note')).toHaveValue(kept ? 'Repot' : '')
    }
  },
})

export const OwnValue = meta.story({
  name: 'Pitfall: an input’s own value in a transition',
  tags: ['pitfall'],
  parameters: { controls: { include: ['renderMs'] } },
  render: ({ renderMs }) => (
    <Pitfall
      why="Type quickly. Until the transition ends, React puts the old text back, so each letter is added to a value that lacks the one before."
      broken={<AllInTransition renderMs={renderMs} />}
      fixed={<WithTransition renderMs={renderMs} />}
    />
  ),
  async play({ canvasElement }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    for (const side of [broken, fixed]) await typeQuickly(side.getByLabelText('Plant'), 'fern')
    await Promise.all([broken.findByText(/for “n”/), fixed.findByText(/for “fern”/)])
    await expect(broken.getByLabelText('Plant')).toHaveValue('n')
    await expect(fixed.getByLabelText('Plant')).toHaveValue('fern')
  },
})

export const DeferredWithoutMemo = meta.story({
  name: 'Pitfall: a deferred value without memo',
  tags: ['pitfall'],
  parameters: { controls: { include: ['renderMs'] } },
  render: ({ renderMs }) => (
    <Pitfall
      why="Type quickly. The urgent render still has the old query, but without memo it renders the whole list again anyway."
      broken={
        <InputDelay>
          <WithoutMemo renderMs={renderMs} />
        </InputDelay>
      }
      fixed={
        <InputDelay>
          <WithDeferredValue renderMs={renderMs} />
        </InputDelay>
      }
    />
  ),
  async play({ canvasElement }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    for (const side of [broken, fixed]) {
      await typeQuickly(side.getByLabelText('Plant'), 'fern')
      await side.findByText(/for “fern”/)
    }
    await pageIdle()
    await expect(broken.getByLabelText('List renders')).toHaveTextContent('6')
    await expect(fixed.getByLabelText('List renders')).toHaveTextContent('2')
  },
})
