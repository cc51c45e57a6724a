import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('a link loads its route inside the layout, and leaves the page’s URL alone', () =>
  renderStory(<App />, async ({ canvas, userEvent }) => {
    const { href } = location
    await userEvent.click(canvas.getByRole('link', { name: 'Emma' }))
    expect(await canvas.findByText('Written by Austen')).toBeVisible()
    await userEvent.click(canvas.getByRole('link', { name: 'Kim' }))
    expect(await canvas.findByText('Written by Kipling')).toBeVisible()
    expect(location.href).toBe(href)
  }))
