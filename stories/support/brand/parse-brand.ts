import { DEFAULT_BRAND, type Brand, type Density } from './default-brand'

export const MAX_RADIUS = 20
export const DENSITIES: readonly Density[] = ['compact', 'default', 'spacious']

/** Accepts three or six hex digits, with or without `#`. */
export function parseAccent(value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined
  const digits = /^#?([\da-f]{3}|[\da-f]{6})$/i.exec(value.trim())?.[1]?.toLowerCase()
  return digits && `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`
}

/** Accepts only characters that Storybook keeps in a URL. None of them can end a CSS string. */
export function parseFont(value: unknown): string | undefined {
  return typeof value === 'string' ? /^[a-z][\w -]{0,39}$/i.exec(value.trim())?.[0] : undefined
}

function parseRadius(value: unknown): number | undefined {
  return typeof value === 'number' && value >= 0 && value <= MAX_RADIUS
    ? Math.round(value)
    : undefined
}

/** Globals come from the URL and end up in a style sheet, so an invalid one gets its default. */
export function parseBrand(globals: Partial<Record<keyof Brand, unknown>>): Brand {
  return {
    accent: parseAccent(globals.accent) ?? DEFAULT_BRAND.accent,
    radius: parseRadius(globals.radius) ?? DEFAULT_BRAND.radius,
    font: parseFont(globals.font) ?? DEFAULT_BRAND.font,
    density: DENSITIES.find((density) => density === globals.density) ?? DEFAULT_BRAND.density,
  }
}
