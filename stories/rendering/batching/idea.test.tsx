import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('two updates make one render, unless flushSync splits them', () =>
  renderStory(<App />, async ({ canvas, userEvent }) => {
    const log = canvas.getByRole('log')
    async function rendersAfter(name) {
      log.replaceChildren()
      await userEvent.click(canvas.getByRole('button', { name }))
      return log.textContent.trim().split('\n')
    }
    expect(await rendersAfter('Sell')).toEqual(['1 sold, 19 left'])
    expect(await rendersAfter('Sell with flushSync')).toEqual([
      '2 sold, 19 left',
      '2 sold, 18 left',
    ])
  }))
