function luminance(colour: string): number {
  const [r = NaN, g = NaN, b = NaN] = (colour.match(/[\d.]+/g) ?? []).map((text) => {
    const channel = Number(text) / 255
    return channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4
  })
  return 0.2126 * r + 0.7152 * g + 0.0722 * b
}

/** WCAG's ratio for two opaque `rgb()` colours, from 1 to 21. */
export function contrast(one: string, other: string): number {
  const [a, b] = [luminance(one) + 0.05, luminance(other) + 0.05]
  return Math.max(a, b) / Math.min(a, b)
}

export interface Pair {
  foreground: string
  background: string
  /** The ratio that WCAG 2.2 AA requires: 4.5 for text, 3 for the border of a control. */
  minimum: number
}

const on = (foreground: string, backgrounds: string[], minimum = 4.5): Pair[] =>
  backgrounds.map((background) => ({
    foreground: `--rpc-${foreground}`,
    background: `--rpc-${background}`,
    minimum,
  }))

/** Each foreground and background that the components combine. */
export const PAIRS = [
  ...on('text', ['canvas', 'surface', 'hover']),
  ...on('text-muted', ['surface', 'sunken', 'hover']),
  ...on('on-accent', ['accent', 'accent-hover']),
  ...['accent', 'danger', 'success', 'warning'].flatMap((tone) =>
    on(tone, ['surface', `${tone}-soft`]),
  ),
  ...on('border-strong', ['canvas', 'surface'], 3),
]

/** Rounded down, so that a ratio that fails never reads as 4.5. */
export const formatRatio = (ratio: number): string => (Math.floor(ratio * 10) / 10).toFixed(1)
