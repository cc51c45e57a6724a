import type { ReactElement } from 'react'
import preview from '#.storybook/preview'
import type { PlayContext } from './play'

/** Renders an element as a story, so that `play` has StrictMode, the guards and axe. */
export function renderStory(
  element: ReactElement,
  play: (context: Pick<PlayContext, 'canvas' | 'userEvent'>) => Promise<void>,
): Promise<void> {
  return preview
    .meta({ title: 'Test' })
    .story({ render: () => element, play })
    .run()
}
