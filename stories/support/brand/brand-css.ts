import { defaultToken, TOKENS } from '#stories/foundations/tokens'
import { accentColours } from './accent-colours'
import { DEFAULT_BRAND, type Brand, type Density } from './default-brand'

const DENSITY_SCALES: Record<Density, number> = { compact: 0.84, default: 1, spacious: 1.2 }

function fontStack(font: string): string {
  if (font === DEFAULT_BRAND.font) return defaultToken('--rpc-font', 'light')
  // A generic family is a keyword. In quotes it would be taken for the name of a font.
  const isGeneric = /^(system-ui|serif|sans-serif|monospace|cursive)$/.test(font)
  return isGeneric ? font : `'${font}', system-ui, sans-serif`
}

/** The tokens that match, multiplied and then rounded to whole pixels. */
function scaled(pattern: RegExp, factor: number): string[] {
  return TOKENS.filter((name) => pattern.test(name)).map((name) => {
    const pixels = Math.round(parseFloat(defaultToken(name, 'light')) * 16 * factor)
    return `${name}: ${pixels / 16}rem`
  })
}

const rule = (selector: string, declarations: string[]): string =>
  `${selector} {\n${declarations.map((line) => `  ${line};\n`).join('')}}\n`

/** The style sheet that gives the package a brand. The catalog itself uses this very text. */
export function brandCss({ accent, radius, font, density }: Brand): string {
  const colours = (theme: 'light' | 'dark'): string[] =>
    Object.entries(accentColours(accent, theme)).map(([name, value]) => `--rpc-${name}: ${value}`)
  return [
    rule(':root', [
      `--rpc-font: ${fontStack(font)}`,
      ...scaled(/-radius-/, radius / DEFAULT_BRAND.radius),
      ...scaled(/-(space|control)-/, DENSITY_SCALES[density]),
    ]),
    rule(":root,\n[data-rpc-theme='light']", colours('light')),
    rule("[data-rpc-theme='dark']", colours('dark')),
  ].join('\n')
}
