import { useState, type ReactNode } from 'react'
import {
  ThemeProvider,
  useTheme,
  type Theme,
  type ThemeState,
} from 'react-pattern-catalog/patterns/theme'
import { Columns, Demo, Heading, Row, Text } from '#stories/support/demo/layout'
import { RenderCount } from '#stories/support/renders/render-count'
import { ThemeButton } from './theme-button'
import styles from './theme.module.css'

/** Draws one component of the tree, and counts its renders. */
function Layer({ name, children }: { name: string; children: ReactNode }): ReactNode {
  return (
    <div className={styles.layer}>
      <Row spread>
        <Text muted>{name}</Text>
        <RenderCount name={name} />
      </Row>
      <div>{children}</div>
    </div>
  )
}

function DrilledPage({ theme, setTheme }: ThemeState): ReactNode {
  return (
    <Layer name="Page">
      <DrilledToolbar theme={theme} setTheme={setTheme} />
    </Layer>
  )
}

function DrilledToolbar({ theme, setTheme }: ThemeState): ReactNode {
  return (
    <Layer name="Toolbar">
      <DrilledSwitch theme={theme} setTheme={setTheme} />
    </Layer>
  )
}

function DrilledSwitch({ theme, setTheme }: ThemeState): ReactNode {
  return (
    <Layer name="Switch">
      <ThemeButton theme={theme} setTheme={setTheme} />
    </Layer>
  )
}

function DrilledApp(): ReactNode {
  const [theme, setTheme] = useState<Theme>('light')
  return (
    <div role="group" aria-label="With props" data-rpc-theme={theme} className={styles.frame}>
      <Heading>With props</Heading>
      <DrilledPage theme={theme} setTheme={setTheme} />
    </div>
  )
}

function Page(): ReactNode {
  return (
    <Layer name="Page">
      <Toolbar />
    </Layer>
  )
}

function Toolbar(): ReactNode {
  return (
    <Layer name="Toolbar">
      <Switch />
    </Layer>
  )
}

function Switch(): ReactNode {
  const { theme, setTheme } = useTheme()
  return (
    <Layer name="Switch">
      <ThemeButton theme={theme} setTheme={setTheme} />
    </Layer>
  )
}

export function PropsBesideContext(): ReactNode {
  return (
    <Demo width="medium">
      <Columns>
        <DrilledApp />
        <ThemeProvider role="group" aria-label="With context" className={styles.frame}>
          <Heading>With context</Heading>
          <Page />
        </ThemeProvider>
      </Columns>
    </Demo>
  )
}
