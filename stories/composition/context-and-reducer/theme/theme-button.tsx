import type { ReactNode } from 'react'
import { useTheme, type ThemeState } from 'react-pattern-catalog/patterns/theme'
import { Button } from '#src/ui/button'

export function ThemeButton({ theme, setTheme }: ThemeState): ReactNode {
  const other = theme === 'dark' ? 'light' : 'dark'
  return (
    <Button size="sm" onClick={() => setTheme(other)}>
      Switch to {other}
    </Button>
  )
}

/** The button, connected to the nearest provider. */
export function ThemeSwitch(): ReactNode {
  return <ThemeButton {...useTheme()} />
}
