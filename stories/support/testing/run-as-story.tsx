import type { StoryContext } from '@storybook/react-vite'
import preview from '#.storybook/preview'

/** Runs a test's body as a play function, so that it has the mock worker and the guards. */
export function runAsStory(
  play: (context: Pick<StoryContext, 'canvasElement' | 'userEvent'>) => Promise<void>,
): Promise<void> {
  return preview
    .meta({ title: 'Test' })
    .story({ render: () => <div />, play })
    .run()
}
