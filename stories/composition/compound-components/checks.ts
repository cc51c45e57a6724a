import { expect, screen, waitFor } from 'storybook/test'

/** Waits for the focus to be on the element with this role and name. */
export async function expectFocus(role: string, name: string): Promise<void> {
  await waitFor(() => expect(screen.getByRole(role, { name })).toHaveFocus())
}

/** Presses each key in turn, and checks the name of what has the focus after it. */
export async function expectFocusAfterKeys(
  user: { keyboard: (keys: string) => Promise<unknown> },
  role: string,
  steps: [keys: string, name: string][],
): Promise<void> {
  for (const [keys, name] of steps) {
    await user.keyboard(keys)
    await expectFocus(role, name)
  }
}

/** Whether a click on the middle of the element would reach it: it is neither clipped nor covered. */
export function isClickable(element: Element): boolean {
  const { x, y, width, height } = element.getBoundingClientRect()
  return element.contains(document.elementFromPoint(x + width / 2, y + height / 2))
}

export async function expectOnlyCall(spy: unknown, argument: string): Promise<void> {
  await expect(spy).toHaveBeenCalledTimes(1)
  await expect(spy).toHaveBeenCalledWith(argument)
}
