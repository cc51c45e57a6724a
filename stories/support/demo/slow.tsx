/** Simulates a component that is expensive to render. */
export function Slow({ ms }: { ms: number }): null {
  spin(ms)
  return null
}

function spin(ms: number): void {
  const end = performance.now() + ms
  while (performance.now() < end);
}
