import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'
import { simulatePointer } from './simulate-pointer'

test('the function draws at the pointer’s position', () =>
  renderStory(<App />, async () => {
    const dot = document.querySelector('circle')
    await simulatePointer(dot.ownerSVGElement, 'mouse', 1).hover(40, 30)
    expect(dot).toHaveAttribute('cx', '40')
    expect(dot).toHaveAttribute('cy', '30')
  }))
