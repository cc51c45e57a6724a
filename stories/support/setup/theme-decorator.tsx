import type { Decorator } from '@storybook/react-vite'
import styles from './theme-decorator.module.css'

/** Gives each story the toolbar's theme and direction, and the text styles of a host page. */
export const withTheme: Decorator = (Story, { globals, viewMode }) => {
  const theme = String(globals.theme)
  // On a docs page one story may pin a theme without changing the page around it.
  if (viewMode !== 'docs') document.documentElement.dataset.rpcTheme = theme
  return (
    <div className={styles.root} data-rpc-theme={theme} dir={String(globals.direction)}>
      <Story />
    </div>
  )
}
