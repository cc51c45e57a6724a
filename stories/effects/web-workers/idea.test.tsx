import { expect, onTestFinished, test, vi } from 'vitest'
import { press } from '#stories/support/testing/play'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('the slow job leaves the page free, and a new job terminates it', () =>
  renderStory(<App />, async (context) => {
    const result = await context.canvas.findByText('fib(20) = 6765')
    await press(context, 'Slow job')
    expect(result).toHaveTextContent('Working…')

    const terminate = vi.spyOn(Worker.prototype, 'terminate')
    onTestFinished(() => terminate.mockRestore())
    await press(context, 'Quick job')
    expect(terminate).toHaveBeenCalledOnce()
    expect(await context.canvas.findByText('fib(20) = 6765')).toBeVisible()
  }))
