export { ThemeContext, useTheme, type Theme, type ThemeState } from './theme-context'
export { ThemeProvider, type ThemeProviderProps } from './theme-provider'
