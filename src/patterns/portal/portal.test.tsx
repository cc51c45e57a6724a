import { screen } from 'storybook/test'
import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import { Portal } from '.'

test.each([
  ['lang', 'fr'],
  ['dir', 'rtl'],
  ['data-rpc-theme', 'light'],
])('it follows a change of %s around it', (name, value) =>
  renderStory(
    <div>
      Here<Portal>Elsewhere</Portal>
    </div>,
    async ({ canvas }) => {
      const parent = canvas.getByText('Here')
      for (const each of name === 'data-rpc-theme' ? ['dark', value] : [value]) {
        parent.setAttribute(name, each)
        await expect.poll(() => screen.getByText('Elsewhere').getAttribute(name)).toBe(each)
      }
    },
  ),
)
