import { contrast } from '#stories/foundations/contrast'
import { defaultToken, type Theme } from '#stories/foundations/tokens'
import { DEFAULT_BRAND } from './default-brand'

const WHITE = '#ffffff'
const BLACK = '#000000'
const ACCENT_TOKENS = ['accent', 'accent-hover', 'accent-soft', 'on-accent'] as const

type AccentColours = Record<(typeof ACCENT_TOKENS)[number], string>

const channels = (hex: string): number[] =>
  [1, 3, 5].map((start) => parseInt(hex.slice(start, start + 2), 16))

function ratio(one: string, other: string): number {
  return contrast(`rgb(${channels(one).join()})`, `rgb(${channels(other).join()})`)
}

/** Moves a colour towards another, by an amount from 0 to 1. */
function mix(from: string, to: string, amount: number): string {
  const target = channels(to)
  const mixed = channels(from).map((value, i) => value + ((target[i] ?? 0) - value) * amount)
  return `#${mixed.map((value) => Math.round(value).toString(16).padStart(2, '0')).join('')}`
}

function softOf(accent: string, theme: Theme): string {
  return mix(defaultToken('--rpc-surface', theme), accent, theme === 'light' ? 0.09 : 0.16)
}

/** The accent, darkened (in the dark theme, lightened) just enough to read well as text. */
export function readableAccent(accent: string, theme: Theme): string {
  const limit = theme === 'light' ? BLACK : WHITE
  for (let percent = 0; percent < 100; percent++) {
    const colour = mix(accent, limit, percent / 100)
    // Of the backgrounds that accent text is put on, these two give the least contrast.
    const backgrounds = [softOf(colour, theme), defaultToken('--rpc-hover', theme)]
    if (backgrounds.every((background) => ratio(colour, background) >= 4.5)) return colour
  }
  return limit
}

/** The four accent tokens of a theme. The light theme uses the brand's colour exactly as given. */
export function accentColours(brandAccent: string, theme: Theme): AccentColours {
  const accent = theme === 'light' ? brandAccent : readableAccent(brandAccent, theme)
  const hasWhiteText = ratio(accent, WHITE) >= ratio(accent, BLACK)
  // Hovering moves away from the text's colour, unless the accent is too near that end to show it.
  const away = mix(accent, hasWhiteText ? BLACK : WHITE, 0.18)
  const colours: AccentColours = {
    accent,
    'accent-hover':
      ratio(accent, away) > 1.1 ? away : mix(accent, hasWhiteText ? WHITE : BLACK, 0.15),
    'accent-soft': softOf(accent, theme),
    'on-accent': hasWhiteText ? WHITE : BLACK,
  }
  // The default accent keeps the shades that the package ships.
  if (brandAccent === DEFAULT_BRAND.accent)
    for (const name of ACCENT_TOKENS) colours[name] = defaultToken(`--rpc-${name}`, theme)
  return colours
}
