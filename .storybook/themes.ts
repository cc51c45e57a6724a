import { create, type ThemeVars } from 'storybook/theming'

// Storybook computes shades from these, so it needs literal colours. A test checks that
// they match src/ui/tokens.css.
export const PALETTES = {
  light: {
    canvas: '#ffffff',
    sunken: '#f5f6f8',
    border: '#dfe2e8',
    text: '#1a1d24',
    'text-muted': '#585f6e',
    accent: '#4348d4',
  },
  dark: {
    canvas: '#14161b',
    sunken: '#0e1014',
    border: '#2f343f',
    text: '#e9ebf0',
    'text-muted': '#a1a8b7',
    accent: '#9ba1ff',
  },
}

function createTheme(base: 'light' | 'dark'): ThemeVars {
  const colors = PALETTES[base]
  return create({
    base,
    brandTitle: 'React Pattern Catalog',
    brandUrl: './',
    brandTarget: '_self',
    // Docs pages follow the brand's font. The sidebar has no tokens, and gets the fallback.
    fontBase: 'var(--rpc-font, Inter, system-ui, sans-serif)',
    fontCode: 'ui-monospace, SFMono-Regular, Menlo, Consolas, monospace',
    colorPrimary: colors.accent,
    colorSecondary: colors.accent,
    appBg: colors.sunken,
    appContentBg: colors.canvas,
    appPreviewBg: colors.canvas,
    appBorderColor: colors.border,
    appBorderRadius: 8,
    textColor: colors.text,
    textMutedColor: colors['text-muted'],
    barBg: colors.canvas,
    barTextColor: colors['text-muted'],
    barHoverColor: colors.accent,
    barSelectedColor: colors.accent,
  })
}

const THEMES = { light: createTheme('light'), dark: createTheme('dark') }

/** The Storybook theme for a value of the toolbar's `theme` global. */
export const themeFor = (theme: unknown): ThemeVars => THEMES[theme === 'dark' ? 'dark' : 'light']
