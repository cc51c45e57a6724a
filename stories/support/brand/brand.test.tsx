import fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { contrast, PAIRS } from '#stories/foundations/contrast'
import { readTokens, THEMES } from '#stories/foundations/tokens'
import { readableAccent } from './accent-colours'
import { brandCss } from './brand-css'
import { DEFAULT_BRAND } from './default-brand'
import { parseBrand } from './parse-brand'

/** Returns a function that puts a brand's CSS before the package's, the less favourable order. */
function styleSheet() {
  const style = document.createElement('style')
  document.head.prepend(style)
  onTestFinished(() => style.remove())
  return (change) => (style.textContent = brandCss({ ...DEFAULT_BRAND, ...change }))
}

function failingPairs(theme) {
  const tokens = readTokens(theme)
  return PAIRS.filter(
    ({ foreground, background, minimum }) =>
      !(contrast(tokens[foreground], tokens[background]) >= minimum),
  ).map(({ foreground }) => foreground)
}

test.each([
  { accent: 'red; } body { display: none', radius: '8px', font: "a'; color: red", density: 'tiny' },
  { accent: '#12345', radius: -1, font: 'x'.repeat(41), density: 'constructor' },
  { accent: ['#fff'], radius: NaN, font: { name: 'Arial' }, density: null },
  { accent: '#11223344', radius: 21, font: '</style>' },
])('invalid globals get their defaults: %j', (globals) => {
  expect(parseBrand(globals)).toEqual(DEFAULT_BRAND)
})

test('valid globals are kept, in one spelling', () => {
  expect(parseBrand({ accent: 'E07', radius: 0, font: ' Gill Sans ', density: 'compact' })).toEqual(
    {
      accent: '#ee0077',
      radius: 0,
      font: 'Gill Sans',
      density: 'compact',
    },
  )
})

test('the default brand’s CSS changes no token', () => {
  const values = () =>
    THEMES.flatMap((theme) => Object.values(readTokens(theme)).map((v) => v.replace(/^0\./, '.')))
  const before = values()
  styleSheet()({})
  expect(values()).toEqual(before)
})

test('the CSS sets both themes, the focus ring included', () => {
  styleSheet()({ accent: '#0a6b5c', radius: 16, font: 'Gill Sans', density: 'compact' })
  expect(readTokens('light')).toMatchObject({
    '--rpc-accent': 'rgb(10, 107, 92)',
    '--rpc-focus-ring': '2px solid #0a6b5c',
  })
  expect(readTokens('dark')).toMatchObject({
    '--rpc-focus-ring': `2px solid ${readableAccent('#0a6b5c', 'dark')}`,
    '--rpc-radius-md': '1rem',
    '--rpc-control-md': '2rem',
    '--rpc-font': expect.stringContaining('Gill Sans'),
  })
})

test('only the accent itself can fail, in the light theme, and its suggested shade passes', () => {
  const apply = styleSheet()
  const colours = fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, '0')}`)
  fc.assert(
    fc.property(colours, (accent) => {
      apply({ accent })
      expect(failingPairs('dark')).toEqual([])
      expect(failingPairs('light').filter((name) => name !== '--rpc-accent')).toEqual([])
      apply({ accent: readableAccent(accent, 'light') })
      expect(failingPairs('light')).toEqual([])
    }),
    { examples: [['#000000'], ['#ffffff'], ['#ffff00'], ['#767676'], ['#0000ff']] },
  )
})
