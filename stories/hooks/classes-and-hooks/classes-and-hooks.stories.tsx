import type { ReactNode } from 'react'
import { faults } from 'react-pattern-catalog/mocks'
import { expect, waitFor, within } from 'storybook/test'
import preview from '#.storybook/preview'
import { createDirectoryBackend } from '#stories/effects/data-fetching/backend'
import { Demo } from '#stories/support/demo/layout'
import { Panel } from '#stories/support/demo/panel'
import { Pitfall, pitfallSides } from '#stories/support/demo/pitfall'
import { defineNetwork } from '#stories/support/network/network'
import { rendersDuring } from '#stories/support/renders/renders-during'
import { press } from '#stories/support/testing/play'
import { latestCalls } from '../timeline/latest-calls'
import { Lifecycles } from './lifecycles'
import { BrokenPrice, ClassPrice, FixedPrice } from './pitfalls/default-props'
import { BrokenTrip, ClassTrip, FixedTrip } from './pitfalls/merging'
import { Baskets } from './redux'

const directory = defineNetwork(createDirectoryBackend)

const meta = preview.type<{ args: { strictMode: boolean } }>().meta({
  title: 'Hooks/Classes and Hooks',
  args: { strictMode: false },
  render: ({ strictMode }, context) => (
    <Demo width="wide">
      <Lifecycles key={String(strictMode)} apiUrl={directory(context).url} strict={strictMode} />
    </Demo>
  ),
})

export const HandsOn = meta.story({ name: 'Hands-on' })

export const SameBehaviour = meta.story({
  name: 'The class and the hooks load, reload and abort alike',
  tags: ['behaviour'],
  parameters: { act: false },
  async play({ canvas, context }) {
    const bothShow = (text: RegExp): Promise<void> =>
      waitFor(() => expect(canvas.getAllByText(text)).toHaveLength(2))
    const expectCalls = (...calls: string[][]): Promise<void> =>
      waitFor(() =>
        expect([latestCalls(context, 'Class'), latestCalls(context, 'Hooks')]).toEqual(calls),
      )
    async function loadSlowly(name: string): Promise<void> {
      const held = [1, 2].map(() => directory(context).holdNextResponse('person'))
      await press(context, name, 'radio')
      await Promise.all(held.map(({ reached }) => reached))
    }

    await bothShow(/Amara Nwosu/)
    await expectCalls(['componentDidMount', 'componentDidUpdate'], ['effect setup'])

    await loadSlowly('Jonas')
    await bothShow(/Loading/)
    await expectCalls(['componentDidUpdate'], ['effect cleanup', 'effect setup'])
    await press(context, 'Mei', 'radio')
    await bothShow(/Mei Tanaka/)

    await loadSlowly('Amara')
    await press(context, 'Unmount')
    await expectCalls(['componentWillUnmount'], ['effect cleanup'])
    const aborted = directory(context)
      .requests('person')
      .filter(({ outcome }) => outcome === 'aborted')
    await expect(aborted).toHaveLength(4) // Jonas and Amara, on each side.
  },
})

export const Failed = meta.story({
  name: 'Both show why a request failed',
  tags: ['behaviour'],
  parameters: { act: false },
  async play({ canvas, context }) {
    await waitFor(() => expect(canvas.getAllByText(/Amara Nwosu/)).toHaveLength(2))
    const held = [1, 2].map(() => directory(context).holdNextResponse('person'))
    await press(context, 'Jonas', 'radio')
    await Promise.all(held.map((response) => response.fail(faults.status(404))))
    await waitFor(() => expect(canvas.getAllByRole('alert')).toHaveLength(2))
    for (const alert of canvas.getAllByRole('alert')) await expect(alert).toHaveTextContent('404')
  },
})

export const Redux = meta.story({
  name: 'connect skips a parent’s render, and useSelector does not',
  tags: ['behaviour'],
  parameters: { controls: { disable: true } },
  render: () => (
    <Demo width="wide">
      <Baskets />
    </Demo>
  ),
  async play({ canvas, canvasElement, context, userEvent }) {
    for (const add of canvas.getAllByRole('button', { name: /^Add/ })) {
      const renders = await rendersDuring(canvasElement, () => userEvent.click(add))
      await expect(renders).toEqual({ connect: 1, useSelector: 1 })
    }
    await expect(canvas.getAllByText('Add to basket (2)')).toHaveLength(2)
    await expect(
      await rendersDuring(canvasElement, () => press(context, 'Re-render the parent')),
    ).toEqual({ useSelector: 1 })
  },
})

const ORIGINAL = 'The original class'
const original = (element: ReactNode): ReactNode => <Panel title={ORIGINAL}>{element}</Panel>

export const Merging = meta.story({
  name: 'Pitfall: setting one field loses the others',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: () => (
    <Pitfall
      why="Add a night to each. The class keeps the city, but the same update in a hook drops it."
      original={original(<ClassTrip />)}
      broken={<BrokenTrip />}
      fixed={<FixedTrip />}
    />
  ),
  async play({ canvas, canvasElement, userEvent }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    const asClass = within(canvas.getByRole('group', { name: ORIGINAL }))
    for (const button of canvas.getAllByRole('button')) await userEvent.click(button)
    await expect(asClass.getByRole('status')).toHaveTextContent('3 nights in Lisbon')
    await expect(broken.getByRole('status')).toHaveTextContent('3 nights in undefined')
    await expect(fixed.getByRole('status')).toHaveTextContent('3 nights in Lisbon')
  },
})

export const DefaultProps = meta.story({
  name: 'Pitfall: defaultProps is ignored on a function',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: () => (
    <Pitfall
      why="None of the three is given a currency."
      original={original(<ClassPrice amount={24} />)}
      broken={<BrokenPrice amount={24} />}
      fixed={<FixedPrice amount={24} />}
    />
  ),
  async play({ canvas, canvasElement }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    await expect(canvas.getByRole('group', { name: ORIGINAL })).toHaveTextContent('24 EUR')
    await expect(broken.getByText('24 undefined')).toBeVisible()
    await expect(fixed.getByText('24 EUR')).toBeVisible()
  },
})
