import { screen } from 'storybook/test'
import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import { button } from '../queries'
import App from './idea'

test('hover or focus shows a description under the button, from a portal', () =>
  renderStory(<App />, async ({ userEvent }) => {
    await userEvent.hover(button('Delete'))
    const tooltip = screen.getByRole('tooltip')
    expect(tooltip.parentElement).toBe(document.body)
    expect(tooltip.getBoundingClientRect().top).toBeGreaterThan(
      button('Delete').getBoundingClientRect().bottom,
    )
    await userEvent.unhover(button('Delete'))
    expect(tooltip).not.toBeInTheDocument()

    await userEvent.tab()
    expect(button('Delete')).toHaveAccessibleDescription('Kept for 30 days')
  }))
