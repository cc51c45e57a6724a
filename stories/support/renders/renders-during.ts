import { pageIdle } from 'react-pattern-catalog/mocks'

function counts(root: HTMLElement): Map<string, number> {
  const outputs = [...root.querySelectorAll('output[aria-label$=" renders"]')]
  return new Map(
    outputs.map((output) => [
      output.ariaLabel?.replace(/ renders$/, '') ?? '',
      Number(output.textContent),
    ]),
  )
}

/** By name, how often each `RenderCount` in `root` rendered because of `act`. Those that did not are left out. */
export async function rendersDuring(
  root: HTMLElement,
  act: () => unknown,
): Promise<Record<string, number>> {
  await pageIdle()
  const before = counts(root)
  await act()
  await pageIdle()
  const added = [...counts(root)].map(
    ([name, count]) => [name, count - (before.get(name) ?? 0)] as const,
  )
  return Object.fromEntries(added.filter(([, count]) => count !== 0))
}
