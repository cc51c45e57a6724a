import { expect, waitFor, within } from 'storybook/test'
import type { pitfallSides } from '#stories/support/demo/pitfall'

export type Queries = ReturnType<typeof pitfallSides>['fixed']

/** Queries inside the `Panel` with this title. */
export const panel = (canvasElement: HTMLElement, name: string): Queries =>
  within(within(canvasElement).getByRole('group', { name }))

export const button = (scope: Queries, name: string | RegExp): HTMLElement =>
  scope.getByRole('button', { name })

export const stat = (scope: Queries, name: string): string =>
  scope.getByRole('status', { name }).textContent

export const expectStat = (scope: Queries, name: string, value: string | number): Promise<void> =>
  waitFor(() => expect(stat(scope, name)).toBe(String(value)))

/** The text of each item of a list. */
export const items = (scope: Queries, name: string): string[] =>
  [...scope.getByRole('list', { name }).children].map((item) => item.textContent)
