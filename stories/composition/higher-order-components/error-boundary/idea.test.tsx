import { expect, test } from 'vitest'
import preview from '#.storybook/preview'
import { CATCHES_ERRORS } from '#stories/support/testing/play'
import App from './idea'

test('an error replaces the wrapped component, and nothing else', () =>
  preview
    .meta({ title: 'Test', parameters: CATCHES_ERRORS })
    .story({
      render: () => <App />,
      async play({ canvas, userEvent }) {
        await userEvent.click(canvas.getByRole('button', { name: 'Break the chart' }))
        expect(canvas.getByRole('alert')).toHaveTextContent('Failed.')
        expect(canvas.queryByRole('button')).not.toBeInTheDocument()
        expect(canvas.getByText('The rest of the page stays.')).toBeVisible()
      },
    })
    .run())
