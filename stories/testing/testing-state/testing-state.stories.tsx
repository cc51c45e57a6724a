import type { StoryContext } from '@storybook/react-vite'
import { http, HttpResponse } from 'msw'
import { expect } from 'storybook/test'
import preview from '#.storybook/preview'
import { ReducerPage, SagaPage, ThunkPage, ZustandPage } from './pages'

const meta = preview.meta({
  title: 'Testing/Testing State',
  parameters: { controls: { disable: true } },
  beforeEach({ msw }) {
    msw.use(http.post('/api/reservations', () => HttpResponse.json({ place: 3 })))
  },
})

type Context = Pick<StoryContext, 'canvas' | 'msw' | 'userEvent'>

async function reservesAfterAnError({ canvas, msw, userEvent }: Context): Promise<void> {
  msw.use(
    http.post('/api/reservations', () => new HttpResponse(null, { status: 500 }), { once: true }),
  )

  await userEvent.click(canvas.getByRole('button', { name: 'Reserve' }))
  await expect(await canvas.findByRole('alert')).toHaveTextContent('was not reserved')

  await userEvent.click(canvas.getByRole('button', { name: 'Reserve' }))
  await expect(await canvas.findByText('You are number 3 in the queue.')).toBeVisible()
  await expect(canvas.queryByRole('alert')).not.toBeInTheDocument()
}

export const HandsOn = meta.story({ name: 'Hands-on', render: () => <ZustandPage /> })

export const Reducer = meta.story({
  name: 'A reducer recovers from an error',
  tags: ['behaviour'],
  render: () => <ReducerPage />,
  play: reservesAfterAnError,
})

export const Thunk = meta.story({
  name: 'A thunk recovers from an error',
  tags: ['behaviour'],
  render: () => <ThunkPage />,
  play: reservesAfterAnError,
})

export const Saga = meta.story({
  name: 'A saga recovers from an error',
  tags: ['behaviour'],
  render: () => <SagaPage />,
  play: reservesAfterAnError,
})

export const Zustand = meta.story({
  name: 'A Zustand store recovers from an error',
  tags: ['behaviour'],
  render: () => <ZustandPage />,
  play: reservesAfterAnError,
})
