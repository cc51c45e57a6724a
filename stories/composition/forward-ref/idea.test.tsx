import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test.each([
  ['the ref prop', 'Edit name', 'Name'],
  ['forwardRef', 'Edit city', 'City'],
])('%s lets the parent focus the input inside', (_, button, label) =>
  renderStory(<App />, async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { name: button }))
    expect(canvas.getByLabelText(label)).toHaveFocus()
  }),
)
