import { expect } from 'storybook/test'
import { faults } from 'react-pattern-catalog/mocks'
import preview from '#.storybook/preview'
import { Demo } from '#stories/support/demo/layout'
import { Pitfall, pitfallSides } from '#stories/support/demo/pitfall'
import { RequestLog } from '#stories/support/network/request-log'
import { BLANK, FILLED, type Booking } from './booking'
import { BookingForm } from './booking-form'
import * as checks from './checks'
import { workshops } from './driver'
import { SendsEveryTime, SendsOnce, Tally } from './pitfalls/double-submit'
import { submitted } from './submitted'

const REFUSED: Booking = {
  name: 'Ada Okafor',
  email: 'ada@example.com',
  workshop: 'letterpress',
  adult: true,
}

const meta = preview.type<{ args: { defaultValues: Booking } }>().meta({
  title: 'Composition/Render Props/Form',
  args: { defaultValues: FILLED },
  render: ({ defaultValues }, context) => (
    <Demo>
      <BookingForm
        key={JSON.stringify(defaultValues)}
        apiUrl={workshops(context).url}
        defaultValues={defaultValues}
      />
      <RequestLog network={workshops(context)} />
    </Demo>
  ),
})

export const HandsOn = meta.story({ name: 'Hands-on', args: { defaultValues: BLANK } })

export const Invalid = meta.story({ args: { defaultValues: BLANK }, decorators: [submitted] })

export const Submitting = meta.story({
  decorators: [submitted],
  beforeEach: (context) => void workshops(context).holdAll('book'),
})

export const Submitted = meta.story({ decorators: [submitted] })

export const Refused = meta.story({
  args: { defaultValues: REFUSED },
  decorators: [submitted],
})

export const Failed = meta.story({
  decorators: [submitted],
  beforeEach: (context) =>
    workshops(context).failAll('book', faults.status(503, 'Bookings are closed until Monday')),
})

export const Validation = meta.story({
  name: 'Errors show on blur and on submit',
  tags: ['behaviour'],
  args: { defaultValues: BLANK },
  play: ({ context }) => checks.checkValidation(context),
})

export const ServerErrors = meta.story({
  name: 'The server’s errors reach their fields, right to left too',
  tags: ['behaviour'],
  args: { defaultValues: REFUSED },
  globals: { direction: 'rtl' },
  play: ({ context }) => checks.checkRefusal(context),
})

export const LateError = meta.story({
  name: 'An error for a value that has since changed is not shown',
  tags: ['behaviour'],
  args: { defaultValues: REFUSED },
  play: ({ context }) => checks.checkLateRefusal(context),
})

export const NothingLost = meta.story({
  name: 'A failure names its cause and loses nothing',
  tags: ['behaviour'],
  play: ({ context }) => checks.checkFailures(context),
})

export const SubmitsOnce = meta.story({
  name: 'The same values are sent once',
  tags: ['behaviour'],
  play: ({ context }) => checks.checkSingleSubmit(context),
})

export const DoubleSubmit = meta.story({
  name: 'Pitfall: a form that sends on every submit',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: (_, context) => (
    <Pitfall
      why="Double-click each “Book a place”: a double click is two submits, and the usual form sends both."
      broken={<Tally apiUrl={workshops(context).url} form={SendsEveryTime} />}
      fixed={<Tally apiUrl={workshops(context).url} form={SendsOnce} />}
    />
  ),
  async play({ canvasElement, context, step, userEvent }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    for (const [name, side, places] of [
      ['The broken version books two places', broken, 2],
      ['The fixed version books one', fixed, 1],
    ] as const) {
      await step(name, async () => {
        await userEvent.dblClick(side.getByRole('button', { name: 'Book a place' }))
        await workshops(context).settled()
        await expect(side.getByRole('status')).toHaveTextContent(`Places booked: ${places}`)
      })
    }
  },
})
