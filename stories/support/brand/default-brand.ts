export type Density = 'compact' | 'default' | 'spacious'

/** Each member is a Storybook global, so it is in the URL and survives navigation. */
export interface Brand {
  /** The light theme's accent, as `#rrggbb`. */
  accent: string
  /** The corner radius of a button, in pixels. */
  radius: number
  /** The name of one font family. */
  font: string
  density: Density
}

/** What src/ui/tokens.css says. */
export const DEFAULT_BRAND: Brand = {
  accent: '#4348d4',
  radius: 8,
  font: 'Inter',
  density: 'default',
}
