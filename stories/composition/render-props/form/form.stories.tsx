import { expect } from 'storybook/test'
import { faults } from 'react-pattern-catalog/mocks'
import preview from '#.storybook/preview'
import { Demo } from '#stories/support/demo/layout'
import { Pitfall, pitfallSides } from '#stories/support/demo/pitfall'
import { RequestLog } from '#stories/support/network/request-log'
import { BLANK, FILLED, type Booking } from './booking'
import { BookingForm } from './booking-form'
import * as checks from './checks'
import { workshops } from './test-helpers'
import { BrokenForm, FixedForm, BookingCounter } from './pitfalls/double-submit'
import { submitted } from './submitted'

const REJECTED: Booking = {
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
  name: 'Rejected by the server',
  args: { defaultValues: REJECTED },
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
  name: 'Server errors show beside their fields, in right-to-left text',
  tags: ['behaviour'],
  args: { defaultValues: REJECTED },
  globals: { direction: 'rtl' },
  play: ({ context }) => checks.checkServerErrors(context),
})

export const LateError = meta.story({
  name: 'An error for a value that has since changed is not shown',
  tags: ['behaviour'],
  args: { defaultValues: REJECTED },
  play: ({ context }) => checks.checkStaleServerError(context),
})

export const NothingLost = meta.story({
  name: 'A failed submit shows its cause and keeps the values',
  tags: ['behaviour'],
  play: ({ context }) => checks.checkFailures(context),
})

export const SubmitsOnce = meta.story({
  name: 'The same values are sent once',
  tags: ['behaviour'],
  play: ({ context }) => checks.checkSingleSubmit(context),
})

export const DoubleSubmit = meta.story({
  name: 'Pitfall: a double click submits twice',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: (_, context) => (
    <Pitfall
      why="Double-click each “Book a place”: a double click is two submits, and the broken form sends both."
      broken={<BookingCounter apiUrl={workshops(context).url} form={BrokenForm} />}
      fixed={<BookingCounter apiUrl={workshops(context).url} form={FixedForm} />}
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
