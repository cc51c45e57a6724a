import { delay, http, HttpResponse } from 'msw'
import { expect } from 'storybook/test'
import preview from '#.storybook/preview'
import { Demo } from '#stories/support/demo/layout'
import { Loans } from './loans'

const meta = preview.meta({
  title: 'Testing/Mocking with MSW',
  component: Loans,
  parameters: { controls: { disable: true } },
  render: (args) => (
    <Demo>
      <Loans {...args} />
    </Demo>
  ),
})

export const Success = meta.story({
  args: { url: '/api/members/ada/loans' },
  beforeEach({ msw }) {
    msw.use(
      http.get('/api/members/ada/loans', () =>
        HttpResponse.json([
          { title: 'Middlemarch', due: '4 March' },
          { title: 'Things Fall Apart', due: '11 March' },
        ]),
      ),
    )
  },
  async play({ canvas }) {
    await expect(await canvas.findAllByRole('listitem')).toHaveLength(2)
  },
})

export const Empty = meta.story({
  args: { url: '/api/members/ben/loans' },
  beforeEach({ msw }) {
    msw.use(http.get('/api/members/ben/loans', () => HttpResponse.json([])))
  },
  async play({ canvas }) {
    await expect(await canvas.findByText('You have nothing on loan.')).toBeVisible()
  },
})

export const ServerError = meta.story({
  name: 'Server error',
  args: { url: '/api/members/cleo/loans' },
  beforeEach({ msw }) {
    msw.use(http.get('/api/members/cleo/loans', () => new HttpResponse(null, { status: 500 })))
  },
  async play({ canvas }) {
    await expect(await canvas.findByRole('alert')).toHaveTextContent('did not load')
  },
})

export const Loading = meta.story({
  args: { url: '/api/members/dev/loans' },
  beforeEach({ msw }) {
    msw.use(http.get('/api/members/dev/loans', () => delay('infinite')))
  },
  async play({ canvas }) {
    await expect(canvas.getByRole('status')).toHaveTextContent('Loading your loans')
  },
})

export const RecoversFromAnError = meta.story({
  name: 'Recovers from an error',
  args: { url: '/api/members/eve/loans' },
  beforeEach({ msw }) {
    msw.use(http.get('/api/members/eve/loans', () => new HttpResponse(null, { status: 503 })))
  },
  async play({ canvas, msw, userEvent }) {
    const retry = await canvas.findByRole('button', { name: 'Try again' })

    msw.use(
      http.get('/api/members/eve/loans', () =>
        HttpResponse.json([{ title: 'Emma', due: '2 May' }]),
      ),
    )
    await userEvent.click(retry)

    await expect(await canvas.findByRole('listitem')).toHaveTextContent('Emma')
  },
})
