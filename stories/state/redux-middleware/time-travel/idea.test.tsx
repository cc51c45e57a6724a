import { fireEvent } from 'storybook/test'
import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('moving the slider rebuilds an earlier state', () =>
  renderStory(<App />, async ({ canvas }) => {
    expect(canvas.getByText('Balance: £11')).toBeVisible()
    await fireEvent.change(canvas.getByRole('slider'), { target: { value: 2 } })
    expect(canvas.getByText('Balance: £7')).toBeVisible()
    expect(canvas.getByText('start → top up → pay')).toBeVisible()
  }))
