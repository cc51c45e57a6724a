import { expect, spyOn, waitFor, within } from 'storybook/test'
import { pageIdle, withClock } from 'react-pattern-catalog/mocks'
import preview from '#.storybook/preview'
import { Columns, Demo } from '#stories/support/demo/layout'
import { Pitfall, pitfallSides } from '#stories/support/demo/pitfall'
import { press, type PlayContext } from '#stories/support/testing/play'
import { recordStates } from '#stories/support/testing/record-states'
import { HiddenTab } from './hidden-tab'
import { InputDelay } from './input-delay'
import { BrokenDeferredSearch } from './pitfalls/no-memo'
import { BrokenTransitionSearch } from './pitfalls/input-in-transition'
import { PlantFinder, TECHNIQUES, type Technique } from './plant-finder'
import { WithDeferredValue, WithTransition } from './searches'
import { typeQuickly } from './typing'
import { WateringList } from './watering-list'

/** Types "fern", and returns each state of the page as "input/list". */
async function statesWhileTyping(
  context: PlayContext,
  technique: Technique,
  afterTyping?: () => Promise<void>,
): Promise<string[]> {
  const { canvas, canvasElement } = context
  await press(context, technique, 'radio')
  const input = canvas.getByLabelText<HTMLInputElement>('Plant')
  const list = canvas.getByText('80 plants')
  const states = recordStates(canvasElement, () => `${input.value}/${list.dataset.query ?? ''}`)
  await typeQuickly(input, 'fern')
  await afterTyping?.()
  await canvas.findByText('8 plants for “fern”')
  return states.stop().slice(1)
}

const meta = preview.type<{ args: { technique: Technique; renderMs: number } }>().meta({
  title: 'Rendering/Transitions',
  args: { technique: 'Nothing', renderMs: 200 },
  argTypes: {
    technique: { control: 'inline-radio', options: TECHNIQUES },
    renderMs: { control: { type: 'range', min: 0, max: 1000, step: 20 } },
  },
  parameters: { act: false },
  render: ({ technique, renderMs }) => (
    <Demo>
      <PlantFinder key={technique} defaultTechnique={technique} renderMs={renderMs} />
    </Demo>
  ),
})

export const HandsOn = meta.story({ name: 'Hands-on' })

export const Tabs = meta.story({
  name: 'Hiding a tab with Activity',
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

export const Animated = meta.story({
  name: 'Animating with ViewTransition',
  parameters: { controls: { disable: true } },
  render: () => (
    <Demo>
      <WateringList />
    </Demo>
  ),
})

export const InputFirst = meta.story({
  name: 'The input updates first, and the list skips stale queries',
  tags: ['behaviour'],
  args: { renderMs: 20 },
  async play({ canvas, context, step }) {
    const skipping = ['f/', 'fe/', 'fer/', 'fern/', 'fern/fern']
    await step('By default, each letter waits for the list to render', async () => {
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
      for (const technique of ['useTransition', 'useDeferredValue'] as const) {
        await step(
          `With ${technique}, only the last list is shown, and no timer is needed`,
          async () => {
            await expect(await statesWhileTyping(context, technique)).toEqual(skipping)
          },
        )
      }
      await step('A debounce shows the same list, but only after its delay', async () => {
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

export const OnlyTransitionsAnimate = Animated.extend({
  name: 'ViewTransition animates a transition, and not a plain update',
  tags: ['behaviour'],
  async play({ canvas, context }) {
    const supported = 'startViewTransition' in document
    const start = supported ? spyOn(document, 'startViewTransition') : undefined
    for (const [button, first, animations] of [
      ['Move at once', 'Peace lily', 0],
      ['Move in a transition', 'Snake plant', supported ? 1 : 0],
    ] as const) {
      await press(context, button)
      await waitFor(() => expect(canvas.getAllByRole('listitem')[0]).toHaveTextContent(first))
      await expect(start?.mock.calls ?? []).toHaveLength(animations)
    }
    const [result] = start?.mock.results ?? []
    if (result?.type === 'return') await result.value.finished
    start?.mockRestore()
  },
})

export const OwnValue = meta.story({
  name: 'Pitfall: the input drops letters',
  tags: ['pitfall'],
  parameters: { controls: { include: ['renderMs'] } },
  render: ({ renderMs }) => (
    <Pitfall
      why="Type quickly. The broken input sets its own value in a transition, and loses letters."
      broken={<BrokenTransitionSearch renderMs={renderMs} />}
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
  name: 'Pitfall: typing still lags with useDeferredValue',
  tags: ['pitfall'],
  parameters: { controls: { include: ['renderMs'] } },
  render: ({ renderMs }) => (
    <Pitfall
      why="Type quickly, and compare the delays. The broken list is not wrapped in memo."
      broken={
        <InputDelay>
          <BrokenDeferredSearch renderMs={renderMs} />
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
