function luminance(colour: string): number {
  const [r = NaN, g = NaN, b = NaN] = (colour.match(/[\d.]+/g) ?? []).map((text) => {
    const share = Number(text) / 255
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4
  })
  return 0.2126 * r + 0.7152 * g + 0.0722 * b
}

/** WCAG's ratio for two opaque `rgb()` colours, from 1 to 21. */
export function contrast(one: string, other: string): number {
  const [a, b] = [luminance(one) + 0.05, luminance(other) + 0.05]
  return Math.max(a, b) / Math.min(a, b)
}

export interface Pair {
  front: string
  back: string
  /** What WCAG 2.2 AA asks: 4.5 for text, 3 for the edge of a control. */
  least: number
}

const on = (front: string, backs: string[], least = 4.5): Pair[] =>
  backs.map((back) => ({ front: `--rpc-${front}`, back: `--rpc-${back}`, least }))

/** The colours that the components put on each other. */
export const PAIRS = [
  ...on('text', ['canvas', 'surface', 'hover']),
  ...on('text-muted', ['surface', 'sunken', 'hover']),
  ...on('on-accent', ['accent', 'accent-hover']),
  ...['accent', 'danger', 'success', 'warning'].flatMap((tone) =>
    on(tone, ['surface', `${tone}-soft`]),
  ),
  ...on('border-strong', ['canvas', 'surface'], 3),
]
