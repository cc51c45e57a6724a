import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('the form holds every value, and a getter connects each input by name', () =>
  renderStory(<App />, async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByLabelText('Name'), ' Haddad')
    await userEvent.clear(canvas.getByLabelText('City'))
    await userEvent.keyboard('Utrecht')
    expect(canvas.getByRole('paragraph')).toHaveTextContent('Noor Haddad lives in Utrecht.')
  }))
