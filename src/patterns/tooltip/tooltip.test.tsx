import { screen } from 'storybook/test'
import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import { Tooltip } from '.'

test('after a blur, hover opens and closes it again', () =>
  renderStory(
    <Tooltip content="Saves a copy">{(props) => <button {...props}>Export</button>}</Tooltip>,
    async ({ canvas, userEvent }) => {
      const button = canvas.getByRole('button')
      await userEvent.tab()
      await screen.findByRole('tooltip')
      await userEvent.tab()
      await userEvent.hover(button)
      await screen.findByRole('tooltip')
      await userEvent.unhover(button)
      await expect.poll(() => screen.queryByRole('tooltip')).toBeNull()
    },
  ))
