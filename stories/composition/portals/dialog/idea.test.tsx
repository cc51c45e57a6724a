import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import { button, isClickable, openDialogs } from '../queries'
import App from './idea'

test('the dialog blocks the page until its form is submitted', () =>
  renderStory(<App />, async ({ canvas, userEvent }) => {
    await userEvent.click(button('Delete'))
    expect(openDialogs()).toEqual(['Delete this draft?'])
    expect(button('Keep it')).toHaveFocus()
    expect(isClickable(button('Delete'))).toBe(false)

    await userEvent.click(button('Delete it'))
    expect(openDialogs()).toEqual([])
    expect(canvas.getByRole('status')).toHaveTextContent('Deleted.')
  }))
