import { expect } from 'storybook/test'
import { faults } from 'react-pattern-catalog/mocks'
import preview from '#.storybook/preview'
import { Demo } from '#stories/support/demo/layout'
import { Pitfall, pitfallSides } from '#stories/support/demo/pitfall'
import { defineNetwork } from '#stories/support/network/network'
import { RequestLog } from '#stories/support/network/request-log'
import { press } from '#stories/support/testing/play'
import { createAccountsBackend } from './backend'
import { Address } from './fragment-ref'
import { FixedEmailField, Newsletter, BrokenEmailField } from './pitfalls/swallowed-ref'
import { SignUp } from './sign-up'

const accounts = defineNetwork(createAccountsBackend)

const meta = preview.meta({
  title: 'Composition/Forward Ref',
  parameters: { controls: { disable: true } },
  render: (_, context) => (
    <Demo>
      <SignUp apiUrl={accounts(context).url} />
      <RequestLog network={accounts(context)} />
    </Demo>
  ),
})

export const HandsOn = meta.story({ name: 'Hands-on' })

export const FocusesFirstRejected = meta.story({
  name: 'The first invalid field on the page gets the focus',
  tags: ['behaviour'],
  async play({ canvas, context, step, userEvent }) {
    const field = (name: string): HTMLElement => canvas.getByRole('textbox', { name })
    async function submit(): Promise<void> {
      await userEvent.click(canvas.getByRole('button', { name: 'Create account' }))
      await accounts(context).settled()
    }

    await step('The server lists the username first, but the email is higher up', async () => {
      let describedOnFocus = ''
      field('Email').addEventListener('focus', () => {
        describedOnFocus = field('Email').getAttribute('aria-describedby') ?? ''
      })
      await submit()
      await expect(field('Email')).toHaveFocus()
      await expect(field('Email')).toHaveAccessibleDescription('Enter a valid email address.')
      await expect(document.getElementById(describedOnFocus)).toHaveTextContent('valid email')
      await expect(field('Username')).toBeInvalid()
    })
    await step('The same rejection moves the focus again', async () => {
      await submit()
      await expect(field('Email')).toHaveFocus()
    })
    await step('With no name either, the name comes first', async () => {
      await userEvent.clear(field('Full name'))
      await submit()
      await expect(field('Full name')).toHaveFocus()
    })
    await step('With those two corrected, the username is next', async () => {
      await userEvent.keyboard('Amara Okafor')
      await userEvent.type(field('Email'), '.org')
      await submit()
      await expect(field('Username')).toHaveFocus()
      await expect(field('Email')).toBeValid()
    })
    await step('With all corrected, the account is made', async () => {
      await userEvent.type(field('Username'), '-o')
      await submit()
      await expect(canvas.getByRole('status')).toHaveTextContent('Welcome, amara-o.')
    })
  },
})

export const OtherFailures = meta.story({
  name: 'A form-level error is shown, and the text and focus are kept',
  tags: ['behaviour'],
  async play({ canvas, context, step, userEvent }) {
    const network = accounts(context)
    const button = canvas.getByRole('button', { name: 'Create account' })
    await userEvent.type(canvas.getByLabelText('Username'), '-o')

    for (const [cause, fault] of [
      ['The connection to the server failed', faults.drop()],
      [
        'Your invitation has expired',
        faults.json({ errors: { invitation: 'Your invitation has expired.' } }, { status: 422 }),
      ],
      ['HTTP 422', faults.json({ errors: { email: 17 } }, { status: 422 })],
    ] as const) {
      await step(`The form says: ${cause}`, async () => {
        network.failNext('create', fault)
        await userEvent.click(button)
        await network.settled()
        await expect(canvas.getByRole('alert')).toHaveTextContent(cause)
        await expect(canvas.getByLabelText('Username')).toHaveValue('amara-o')
        await expect(button).toHaveFocus()
      })
    }
  },
})

export const SendsOnce = meta.story({
  name: 'A double click sends the form once',
  tags: ['behaviour'],
  async play({ canvas, context, userEvent }) {
    const response = accounts(context).holdNextResponse('create')
    await userEvent.dblClick(canvas.getByRole('button', { name: 'Create account' }))
    await expect(canvas.getByRole('status')).toHaveTextContent('Sending…')
    await response.release()
    await expect(accounts(context).requests('create')).toHaveLength(1)
  },
})

export const FragmentRef = meta.story({
  name: 'A Fragment ref focuses children that forward no ref',
  tags: ['behaviour'],
  render: () => (
    <Demo>
      <Address />
    </Demo>
  ),
  async play({ canvas, context }) {
    await press(context, 'Focus the first')
    // Country comes first, but is disabled.
    await expect(canvas.getByLabelText('Street')).toHaveFocus()
    await press(context, 'Focus the last')
    await expect(canvas.getByLabelText('City')).toHaveFocus()
  },
})

export const SwallowedRef = meta.story({
  name: 'Pitfall: the ref is null',
  tags: ['pitfall'],
  render: () => (
    <Pitfall
      why="Press Change address on each side. It should focus the input."
      broken={<Newsletter EmailField={BrokenEmailField} />}
      fixed={<Newsletter EmailField={FixedEmailField} />}
    />
  ),
  async play({ canvasElement, step, userEvent }) {
    const { broken, fixed } = pitfallSides(canvasElement)

    await step('The broken version never reaches the input', async () => {
      await userEvent.click(broken.getByRole('button', { name: 'Change address' }))
      await expect(broken.getByRole('status')).toHaveTextContent('The ref is null.')
      await expect(broken.getByLabelText('Email')).not.toHaveFocus()
    })
    await step('The fixed version focuses it', async () => {
      await userEvent.click(fixed.getByRole('button', { name: 'Change address' }))
      await expect(fixed.getByLabelText('Email')).toHaveFocus()
    })
  },
})
