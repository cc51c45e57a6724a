'use client'

import { useMemo, type ComponentProps, type ReactNode } from 'react'
import { cx } from '../../lib/cx'
import { useControllableState } from '../../lib/use-controllable-state'
import { ThemeContext, useTheme, type Theme } from './theme-context'
import styles from './theme.module.css'

export interface ThemeProviderProps extends ComponentProps<'div'> {
  /** The theme, when the parent owns it. */
  value?: Theme
  /** The first theme. Without one, it follows the provider above until a theme is chosen. */
  defaultValue?: Theme
  /** Called with the theme that the user asked for. */
  onValueChange?: (theme: Theme) => void
}

/** Themes everything inside it: components through context, and CSS through `data-rpc-theme`. */
export function ThemeProvider({
  value,
  defaultValue,
  onValueChange,
  className,
  ...props
}: ThemeProviderProps): ReactNode {
  // #region provider
  const inherited = useTheme().theme
  const [chosen, setTheme] = useControllableState({
    value,
    defaultValue,
    onChange: (next) => next && onValueChange?.(next),
  })
  const theme = chosen ?? inherited

  const state = useMemo(() => ({ theme, setTheme }), [theme, setTheme])

  return (
    <ThemeContext value={state}>
      <div {...props} data-rpc-theme={theme} className={cx(styles.theme, className)} />
    </ThemeContext>
  )
  // #endregion
}
