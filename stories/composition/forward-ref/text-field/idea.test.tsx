import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('each input has its own label and hint, and gets the other props', () =>
  renderStory(<App />, async ({ canvas, userEvent }) => {
    const email = canvas.getByRole('textbox', { name: 'Email' })
    await userEvent.click(canvas.getByText('Email'))
    expect(email).toHaveFocus()
    expect(email).toHaveAttribute('type', 'email')
    expect(email).toHaveAccessibleDescription('For your ticket.')
    expect(canvas.getByLabelText('Name')).toHaveAccessibleDescription('As on your passport.')
  }))
