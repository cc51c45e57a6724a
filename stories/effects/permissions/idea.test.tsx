import { expect, onTestFinished, test, vi } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'
import { createMockBrowser } from './mock-browser'

test('only the click opens the prompt, and the answer is shown', () => {
  const browser = createMockBrowser('prompt')
  for (const [name, api] of Object.entries(browser.apis)) {
    const spy = vi.spyOn(navigator, name, 'get').mockReturnValue(api)
    onTestFinished(() => spy.mockRestore())
  }
  return renderStory(<App />, async ({ canvas, userEvent }) => {
    await canvas.findByText('Location permission: prompt')
    expect(browser.get().asking).toBe(false)
    await userEvent.click(canvas.getByRole('button'))
    expect(browser.get().asking).toBe(true)
    browser.set('granted')
    expect(await canvas.findByText('Location permission: granted')).toBeVisible()
  })
})
