import { expect, waitFor } from 'storybook/test'
import preview from '#.storybook/preview'
import { Card, Demo } from '#stories/support/demo/layout'
import { Pitfall, pitfallSides } from '#stories/support/demo/pitfall'
import { PitfallOnMount } from '#stories/support/demo/pitfall-on-mount'
import { rendersDuring } from '#stories/support/renders/renders-during'
import { press } from '#stories/support/testing/play'
import { recordStates } from '#stories/support/testing/record-states'
import { BrokenSearch, CITIES, FixedSearch } from './pitfalls/derived-state'
import { Booking } from './pitfalls/event-logic'
import { BrokenWidth, FixedWidth } from './pitfalls/external-store'
import { ResetDemo } from './pitfalls/reset'

const meta = preview.type<{ args: { cities: string[] } }>().meta({
  title: 'Hooks/You May Not Need an Effect',
  args: { cities: CITIES },
  parameters: { act: false },
  render: ({ cities }) => (
    <Demo>
      <Card>
        <FixedSearch cities={cities} />
      </Card>
    </Demo>
  ),
})

export const HandsOn = meta.story({ name: 'Hands-on' })

export const DerivedState = meta.story({
  name: 'Pitfall: derived state renders twice',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: () => (
    <Pitfall
      why="Type a letter on each side. The broken search renders with the old matches, and again with the new."
      broken={<BrokenSearch cities={CITIES} />}
      fixed={<FixedSearch cities={CITIES} />}
    />
  ),
  async play({ canvas, canvasElement, userEvent }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    const typeIn = (name: string, side: typeof broken): Promise<unknown> =>
      rendersDuring(canvas.getByRole('group', { name }), () =>
        userEvent.type(side.getByLabelText('City'), 's'),
      )
    await expect(await typeIn('Broken', broken)).toEqual({ Search: 2 })
    await expect(await typeIn('Fixed', fixed)).toEqual({ Search: 1 })
    for (const side of [broken, fixed]) await expect(side.getByText('Lisbon')).toBeVisible()
  },
})

export const Reset = meta.story({
  name: 'Pitfall: an effect resets state too late',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: () => <ResetDemo />,
  async play({ canvas, canvasElement, context, userEvent }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    for (const side of [broken, fixed]) await userEvent.type(side.getByRole('textbox'), 'Hi')
    const [before, after] = [broken, fixed].map((side) =>
      recordStates(canvasElement, () => {
        const { labels, value } = side.getByRole<HTMLInputElement>('textbox')
        return `${labels?.[0]?.textContent ?? ''}: ${value}`
      }),
    )

    const renders = await rendersDuring(canvas.getByRole('group', { name: 'Broken' }), () =>
      press(context, 'Bashir', 'radio'),
    )
    await expect(renders).toEqual({ Message: 2 })
    await expect(fixed.getByLabelText('Message renders')).toHaveTextContent(/^1$/)
    await expect(before?.stop()).toContain('Message to Bashir: Hi')
    await expect(after?.stop()).toEqual(['Message to Anouk: Hi', 'Message to Bashir: '])
  },
})

export const EventLogic = meta.story({
  name: 'Pitfall: an effect repeats what a click did',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: () => (
    <Pitfall
      why="Book a table, then leave and come back. The broken side takes an extra render to book, and sends the email again on each visit."
      broken={<Booking broken />}
      fixed={<Booking />}
    />
  ),
  async play({ canvas, canvasElement, userEvent }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    const click = (name: string, side: typeof broken, button: string): Promise<unknown> =>
      rendersDuring(canvas.getByRole('group', { name }), () =>
        userEvent.click(side.getByRole('button', { name: button })),
      )
    await expect(await click('Broken', broken, 'Book a table')).toEqual({ Booking: 2 })
    await expect(await click('Fixed', fixed, 'Book a table')).toEqual({ Booking: 1 })

    await click('Broken', broken, 'Leave and come back')
    await click('Fixed', fixed, 'Leave and come back')
    // StrictMode, in development, sends a third.
    await expect(broken.getByText(/^Emails sent/)).toHaveTextContent(/: [23]$/)
    await expect(fixed.getByText(/^Emails sent/)).toHaveTextContent(/: 1$/)
  },
})

export const ExternalStore = meta.story({
  name: 'Pitfall: the first render has the wrong value',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: () => (
    <PitfallOnMount
      start="Measure the window"
      why="The broken hook renders its guess first, and then corrects it."
      broken={<BrokenWidth />}
      fixed={<FixedWidth />}
    />
  ),
  async play({ canvasElement, context }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    await press(context, 'Measure the window')
    await waitFor(() => expect(broken.getByLabelText('Width renders')).toHaveTextContent(/^2$/))
    await expect(fixed.getByLabelText('Width renders')).toHaveTextContent(/^1$/)
    await expect(broken.getByText('The first render said 0 px.')).toBeVisible()
    await expect(fixed.getByText(`The first render said ${innerWidth} px.`)).toBeVisible()
  },
})
