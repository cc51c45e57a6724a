import { expect } from 'storybook/test'
import { faults } from 'react-pattern-catalog/mocks'
import preview from '#.storybook/preview'
import { Demo } from '#stories/support/demo/layout'
import { RequestLog } from '#stories/support/network/request-log'
import { STAFF } from './backend'
import { Cafe } from './cafe'
import { ServerControls } from './server-controls'
import { cafe, DRAFT, press, sendNoteAfterExpiry, signIn } from './test-helpers'
import { refreshesOnce, tokens } from './token-refresh/plays'
import { Reports } from './token-refresh/reports'

const meta = preview.type<{ args: { title: string } }>().meta({
  // The id keeps the URLs that were released under an earlier title.
  id: 'composition-higher-order-components-auth',
  title: 'Composition/Higher-Order Components/withAuth',
  args: { title: 'Shift handover' },
  render: ({ title }, context) => (
    <Demo>
      <Cafe apiUrl={cafe(context).url} title={title} />
    </Demo>
  ),
})

export const HandsOn = meta.story({
  name: 'Hands-on',
  render: ({ title }, context) => (
    <Demo>
      <Cafe apiUrl={cafe(context).url} title={title} />
      <ServerControls backend={cafe(context).backend} />
      <RequestLog network={cafe(context)} />
    </Demo>
  ),
})

export const Checking = meta.story({
  name: 'Checking the session',
  beforeEach: (context) => void cafe(context).holdAll('check'),
})

export const SignedOut = meta.story({
  name: 'Signed out',
  beforeEach: (context) => cafe(context).backend.setUser(undefined),
})

export const Forbidden = meta.story({
  beforeEach: (context) => cafe(context).backend.setUser(STAFF.sam),
})

export const Expired = meta.story({
  name: 'Session expired',
  beforeEach: (context) => cafe(context).backend.expireAfterCheck(),
})

export const CheckFailed = meta.story({
  name: 'Session check failed',
  beforeEach: (context) => cafe(context).failAll('check', faults.status(503)),
})

export const FailedCheckIsNotSignedOut = meta.story({
  name: 'A failed session check shows its cause, not the sign-in form',
  tags: ['behaviour'],
  beforeEach: (context) => cafe(context).failNext('check', faults.html()),
  async play({ canvas, context }) {
    await expect(await canvas.findByRole('alert')).toHaveTextContent('HTML instead of JSON')
    await expect(canvas.queryByLabelText('Password')).not.toBeInTheDocument()

    const check = cafe(context).holdNextResponse('check')
    await press(context, 'Try again')
    await expect(canvas.getByRole('status')).toHaveTextContent('Checking your session')
    await expect(cafe(context).requests('notes')).toHaveLength(0)
    await check.release()
    await expect(document.activeElement).toContainElement(canvas.getByText('Shift handover'))
    await expect(document.body).not.toHaveFocus()
  },
})

export const WrongPassword = meta.story({
  name: 'A failed sign-in says why, and keeps what was typed',
  tags: ['behaviour'],
  beforeEach: (context) => cafe(context).backend.setUser(undefined),
  async play({ canvas, context, step, userEvent }) {
    const network = cafe(context)
    await step('The form arrives without taking the focus', async () => {
      await expect(await canvas.findByLabelText('Email')).not.toHaveFocus()
    })
    await step('A wrong password is told apart from a lost connection', async () => {
      await signIn(context, STAFF.noor.email, 'tulip')
      await expect(canvas.getByRole('alert')).toHaveTextContent('The email or password is wrong.')
      await expect(canvas.getByLabelText('Email')).toHaveValue(STAFF.noor.email)
      await expect(canvas.getByLabelText('Password')).toHaveValue('tulip')
      network.failNext('signIn', faults.drop())
      await press(context, 'Sign in')
      await expect(canvas.getByRole('alert')).toHaveTextContent('connection to the server failed')
    })
    await step('The right one is sent once, however often Enter is pressed', async () => {
      const response = network.holdNextResponse('signIn')
      await signIn(context, STAFF.noor.email)
      await userEvent.keyboard('{Enter}')
      await response.release()
      await expect(network.requests('signIn')).toHaveLength(3)
      await expect(canvas.getByText('Signed in as Noor Haddad')).toBeVisible()
      await expect(document.body).not.toHaveFocus()
    })
  },
})

export const WrongRole = meta.story({
  name: 'Without the role, the component never mounts',
  tags: ['behaviour'],
  beforeEach: (context) => cafe(context).backend.setUser(STAFF.sam),
  async play({ canvas, context }) {
    await expect(await canvas.findByRole('alert')).toHaveTextContent('needs the manager role')
    await expect(canvas.getByText('barista')).toBeVisible()
    await press(context, 'Sign out')
    await expect(canvas.getByLabelText('Email')).toHaveFocus()
    await expect(canvas.queryByText('barista')).not.toBeInTheDocument()
    await expect(cafe(context).requests('notes')).toHaveLength(0)
  },
})

export const ExpiryKeepsTheDraft = meta.story({
  name: 'An expired session keeps what was typed, and restores the focus',
  tags: ['behaviour'],
  async play({ canvas, context, step }) {
    await step('A 401 hides the notes and asks for the password', async () => {
      await sendNoteAfterExpiry(context)
      await expect(canvas.getByRole('alert')).toHaveTextContent('Your session has expired')
      await expect(canvas.getByLabelText('New note')).not.toBeVisible()
      await expect(canvas.getByLabelText('Email')).toHaveValue(STAFF.noor.email)
      await expect(canvas.getByLabelText('Password')).toHaveFocus()
    })
    await step('After signing in, the note is there to send', async () => {
      await signIn(context, STAFF.noor.email)
      await expect(canvas.getByLabelText('New note')).toHaveFocus()
      await press(context, 'Add')
      await expect(canvas.getByRole('list', { name: 'Notes' })).toHaveTextContent(DRAFT)
    })
  },
})

export const NextUserStartsAfresh = meta.story({
  name: 'Another user does not see the last user’s draft',
  tags: ['behaviour'],
  async play({ canvas, context }) {
    await sendNoteAfterExpiry(context)
    await signIn(context, STAFF.ines.email)
    await expect(canvas.getByText('Signed in as Inês Duarte')).toBeVisible()
    await expect(canvas.getByLabelText('New note')).toHaveValue('')
  },
})

export const LateRefusal = meta.story({
  name: 'A late 401 does not end the next session',
  tags: ['behaviour'],
  async play({ canvas, context }) {
    const late = cafe(context).holdNextResponse('addNote')
    await sendNoteAfterExpiry(context)
    await press(context, 'Sign out')
    await signIn(context, STAFF.noor.email)
    await late.release()
    await expect(cafe(context).requests('addNote')).toMatchObject([{ status: 401 }])
    await expect(canvas.getByText('Signed in as Noor Haddad')).toBeVisible()
  },
})

export const FailedSignOut = meta.story({
  name: 'A failed sign-out shows an error, and the user stays signed in',
  tags: ['behaviour'],
  beforeEach: (context) => cafe(context).failNext('signOut', faults.drop()),
  async play({ canvas, context }) {
    await press(context, 'Sign out')
    await expect(canvas.getByRole('alert')).toHaveTextContent('You could not be signed out')
    await expect(canvas.getByText('Signed in as Noor Haddad')).toBeVisible()
    await press(context, 'Sign out')
    await expect(canvas.getByLabelText('Email')).toHaveFocus()
    await expect(canvas.queryByRole('alert')).not.toBeInTheDocument()
  },
})

export const ServerDecides = meta.story({
  name: 'The server can reject a user whom withAuth let through',
  tags: ['behaviour'],
  async play({ canvas, context, userEvent }) {
    await canvas.findByText('Oat milk is running low.')
    cafe(context).backend.setUser({ ...STAFF.noor, roles: [] })
    await userEvent.type(canvas.getByLabelText('New note'), `${DRAFT}{Enter}`)
    await expect(await canvas.findByRole('alert')).toHaveTextContent('Only managers')
    await expect(canvas.getByRole('textbox', { name: 'New note' })).toHaveValue(DRAFT)
  },
})

export const TokenRefresh = meta.story({
  name: 'Requests that fail together share one token refresh',
  tags: ['behaviour'],
  parameters: { controls: { disable: true } },
  render: (_, context) => <Reports network={tokens(context)} />,
  play: ({ context }) => refreshesOnce(context),
})
