import { expect } from 'storybook/test'
import { faults } from 'react-pattern-catalog/mocks'
import preview from '#.storybook/preview'
import { Demo } from '#stories/support/demo/layout'
import { MountToggle } from '#stories/support/demo/mount-toggle'
import { Pitfall, pitfallSides } from '#stories/support/demo/pitfall'
import { RequestLog } from '#stories/support/network/request-log'
import { server } from './driver'
import * as guards from './guard-plays'
import { Library } from './library'
import { Modes } from './modes/modes'
import { comparesModes } from './modes/plays'
import * as navigation from './navigation-plays'
import { Guarded } from './pitfalls/redirect-in-effect'
import { SameRoute } from './pitfalls/same-route'

const meta = preview.type<{ args: { path: string } }>().meta({
  title: 'Routing/React Router',
  args: { path: '/books' },
  render: ({ path }, context) => (
    <Demo width="medium">
      <MountToggle name="the library" when={context.parameters.closed === true}>
        <Library apiUrl={server(context).url} path={path} />
      </MountToggle>
      <RequestLog network={server(context)} />
    </Demo>
  ),
})

export const HandsOn = meta.story({ name: 'Hands-on', args: { path: '/books/emma' } })

export const SignedIn = meta.story({
  name: 'Signed in',
  args: { path: '/books/kokoro' },
  beforeEach: (context) => server(context).backend.setSignedIn(true),
})

export const Loading = meta.story({
  beforeEach: (context) => void server(context).holdAll('books'),
})

export const Failed = meta.story({
  args: { path: '/books/emma' },
  beforeEach: (context) =>
    server(context).failAll('book', faults.status(503, 'The catalogue is being indexed')),
})

export const NotFound = meta.story({ name: 'Not found', args: { path: '/opening-hours' } })

export const Focus = meta.story({
  name: 'The focus moves on navigation',
  tags: ['behaviour'],
  play: ({ context }) => navigation.movesFocus(context),
})

export const SearchParams = meta.story({
  name: 'The filters live in the URL',
  tags: ['behaviour'],
  play: ({ context }) => navigation.keepsFiltersInTheUrl(context),
})

export const Superseded = meta.story({
  name: 'A slow navigation never overwrites a newer one',
  tags: ['behaviour'],
  play: ({ context }) => navigation.lastNavigationWins(context),
})

export const Errors = meta.story({
  name: 'An error replaces only its own route',
  tags: ['behaviour'],
  play: ({ context }) => navigation.containsErrors(context),
})

export const Protected = meta.story({
  name: 'Private data waits for a sign-in',
  tags: ['behaviour'],
  play: ({ context }) => guards.guardsTheLoans(context),
})

export const FailsClosed = SignedIn.extend({
  name: 'A failed sign-in check denies access',
  tags: ['behaviour'],
  play: ({ context }) => guards.failsClosed(context),
})

export const Back = SignedIn.extend({
  name: 'Back skips a private page after the session ends',
  tags: ['behaviour'],
  play: ({ context }) => guards.backSkipsPrivatePage(context),
})

export const ReturnPath = meta.story({
  name: 'Signing in never leads out of the app',
  tags: ['behaviour'],
  args: { path: '/sign-in?next=//evil.example/loans' },
  play: ({ context }) => guards.rejectsExternalReturnPath(context),
})

export const Unsaved = SignedIn.extend({
  name: 'Leaving with unsaved changes asks first',
  tags: ['behaviour'],
  play: ({ context }) => guards.asksBeforeLeaving(context),
})

export const Action = SignedIn.extend({
  name: 'A failed action keeps the typed text',
  tags: ['behaviour'],
  play: ({ context }) => guards.keepsTheReview(context),
})

export const Unmount = meta.story({
  name: 'Unmounting aborts the pending request',
  tags: ['behaviour'],
  parameters: { closed: true },
  play: ({ context }) => navigation.abortsOnUnmount(context),
})

export const DeclarativeRoutes = meta.story({
  name: 'Declarative routes render before their data, and a data router after',
  tags: ['behaviour'],
  parameters: { controls: { disable: true } },
  render: (_, context) => <Modes apiUrl={server(context).url} />,
  play: ({ context }) => comparesModes(context),
})

export const RedirectInEffect = meta.story({
  name: 'Pitfall: a private page flashes before the redirect',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: (_, context) => (
    <Pitfall
      why="Open the staff room on each side."
      broken={<Guarded broken apiUrl={server(context).url} />}
      fixed={<Guarded apiUrl={server(context).url} />}
    />
  ),
  async play({ canvasElement, userEvent }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    for (const side of [broken, fixed]) {
      await userEvent.click(await side.findByRole('link', { name: 'Staff room' }))
      await side.findByText('Please sign in.')
    }
    await expect(broken.getByText('The private page was shown')).toBeVisible()
    await expect(fixed.getByText('The private page has not been shown')).toBeVisible()
  },
})

export const SurvivingState = meta.story({
  name: 'Pitfall: a form keeps its text on the next page',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: () => (
    <Pitfall
      why="Type a review on each side, then go to the next book."
      broken={<SameRoute broken />}
      fixed={<SameRoute />}
    />
  ),
  async play({ canvasElement, userEvent }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    for (const side of [broken, fixed]) {
      await userEvent.type(await side.findByLabelText('Your review of Emma'), 'Witty')
      await userEvent.click(side.getByRole('link', { name: 'Next book' }))
    }
    await expect(await broken.findByLabelText('Your review of Kokoro')).toHaveValue('Witty')
    await expect(await fixed.findByLabelText('Your review of Kokoro')).toHaveValue('')
  },
})
