import { createContext, use, useState, type ReactNode } from 'react'

const ThemeContext = createContext('light')

// It takes no props: the nearest provider above it decides.
function Card(): ReactNode {
  const theme = use(ThemeContext)
  const style = { background: 'Canvas', color: 'CanvasText', padding: 12 }
  return <p style={{ ...style, colorScheme: theme }}>A {theme} card</p>
}

export default function App(): ReactNode {
  const [theme, setTheme] = useState('dark')
  const toggle = () => setTheme(theme === 'dark' ? 'light' : 'dark')
  return (
    <ThemeContext value={theme}>
      <button onClick={toggle}>Switch theme</button>
      <Card />
    </ThemeContext>
  )
}
