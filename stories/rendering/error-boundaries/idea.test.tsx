import { expect, test } from 'vitest'
import preview from '#.storybook/preview'
import { CATCHES_ERRORS } from '#stories/support/testing/play'
import App from './idea'

test('the fallback replaces only what is inside the boundary', () =>
  preview
    .meta({ title: 'Test', parameters: CATCHES_ERRORS })
    .story({
      render: () => <App />,
      async play({ canvas, userEvent }) {
        const outside = canvas.getByText(/outside the boundary/)
        await userEvent.click(canvas.getByRole('button', { name: 'Sell (1)' }))
        await userEvent.click(canvas.getByRole('button', { name: 'Sell (0)' }))
        expect(canvas.getByRole('alert')).toHaveTextContent('could not be shown')
        expect(canvas.queryByRole('button')).toBeNull()
        expect(outside).toBeVisible()
      },
    })
    .run())
