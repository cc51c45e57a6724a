import type { StoryContext } from '@storybook/react-vite'
import type { MountContext } from '../setup/per-mount'

/** What a play function that lives outside its stories file is given. */
export type PlayContext = MountContext &
  Pick<StoryContext, 'canvas' | 'canvasElement' | 'step' | 'userEvent'>

/** Clicks the control with this name. */
export function press(
  { canvas, userEvent }: Pick<PlayContext, 'canvas' | 'userEvent'>,
  name: string | RegExp,
  role: 'button' | 'checkbox' | 'radio' | 'link' | 'switch' = 'button',
): Promise<void> {
  return userEvent.click(canvas.getByRole(role, { name }))
}

/** Parameters for a story about an error boundary. React would log each error that is caught. */
export const CATCHES_ERRORS = {
  react: { rootOptions: { onCaughtError: (): undefined => undefined } },
}
