import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('the component shows only while there is a user, and gets that user', () =>
  renderStory(<App />, async ({ canvas, userEvent }) => {
    expect(canvas.getByRole('paragraph')).toHaveTextContent('Please sign in.')
    await userEvent.click(canvas.getByRole('button', { name: 'Sign in' }))
    expect(canvas.getByRole('paragraph')).toHaveTextContent('Welcome back, Noor.')
    await userEvent.click(canvas.getByRole('button', { name: 'Sign out' }))
    expect(canvas.getByRole('paragraph')).toHaveTextContent('Please sign in.')
  }))
