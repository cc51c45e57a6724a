import { within } from 'storybook/test'
import type { PlayContext } from '#stories/support/testing/play'

/** What React called in the timeline with this title, since the last action. */
export function latestCalls({ canvas }: Pick<PlayContext, 'canvas'>, title: string): string[] {
  const steps = within(canvas.getByRole('group', { name: title })).getAllByRole('listitem')
  return Array.from(steps.at(-1)?.querySelectorAll('[data-call]') ?? [], (call) => call.textContent)
}
