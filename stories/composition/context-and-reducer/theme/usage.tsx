import type { ReactNode } from 'react'
import { ThemeProvider, useTheme } from 'react-pattern-catalog/patterns/theme'
import 'react-pattern-catalog/styles.css'

function ThemeSwitch(): ReactNode {
  const { theme, setTheme } = useTheme()
  const other = theme === 'dark' ? 'light' : 'dark'
  return <button onClick={() => setTheme(other)}>Switch to {other}</button>
}

export default function App(): ReactNode {
  return (
    <ThemeProvider defaultValue="light" style={{ padding: 16 }}>
      <h1>Appearance</h1>
      <ThemeSwitch />
    </ThemeProvider>
  )
}
