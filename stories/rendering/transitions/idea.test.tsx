import { expect, test } from 'vitest'
import { recordStates } from '#stories/support/testing/record-states'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'
import { typeQuickly } from './typing'

test('the slow rows wait for the typing, and skip the stale queries', () =>
  renderStory(<App />, async ({ canvas }) => {
    const row = canvas.getByText('Alpine …')
    const states = recordStates(row, () => row.textContent)
    await typeQuickly(canvas.getByLabelText('Plant'), 'fern')
    await canvas.findByText('Alpine fern')
    expect(states.stop()).toEqual(['Alpine …', 'Alpine fern'])
  }))
