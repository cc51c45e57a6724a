import { useId, type ReactNode } from 'react'
import { ThemeProvider, type ThemeProviderProps } from 'react-pattern-catalog/patterns/theme'
import { Card, Heading, Row } from '#stories/support/demo/layout'
import { Consumers } from './consumers'
import { ThemeSwitch } from './theme-button'
import styles from './theme.module.css'

interface ThemedPanelProps extends Pick<
  ThemeProviderProps,
  'value' | 'defaultValue' | 'onValueChange' | 'children'
> {
  name: string
}

export function ThemedPanel({ name, children, ...props }: ThemedPanelProps): ReactNode {
  const id = useId()
  return (
    <ThemeProvider role="group" aria-labelledby={id} className={styles.frame} {...props}>
      <Row spread>
        <Heading id={id}>{name}</Heading>
        <ThemeSwitch />
      </Row>
      {children ?? <Consumers />}
    </ThemeProvider>
  )
}

export function PanelWithoutProvider(): ReactNode {
  return (
    <Card>
      <Heading>No provider</Heading>
      <Consumers />
    </Card>
  )
}
