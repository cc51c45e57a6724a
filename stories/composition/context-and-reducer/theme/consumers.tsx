import { Component, type ContextType, type ReactNode } from 'react'
import { ThemeContext, useTheme, type Theme } from 'react-pattern-catalog/patterns/theme'
import { Badge } from '#src/ui/badge'
import { Row, Stack, Text } from '#stories/support/demo/layout'

function ThemeValue({ label, theme }: { label: string; theme: Theme }): ReactNode {
  return (
    <Row spread>
      <Text>{label}</Text>
      <Badge tone="accent">
        <output aria-label={label} aria-live="off">
          {theme}
        </output>
      </Badge>
    </Row>
  )
}

function WithHook(): ReactNode {
  const { theme } = useTheme()
  return <ThemeValue label="Hook" theme={theme} />
}

function WithRenderProp(): ReactNode {
  return (
    <ThemeContext.Consumer>
      {({ theme }) => <ThemeValue label="Render prop" theme={theme} />}
    </ThemeContext.Consumer>
  )
}

class WithClass extends Component {
  static override contextType = ThemeContext
  declare context: ContextType<typeof ThemeContext>

  override render(): ReactNode {
    return <ThemeValue label="Class" theme={this.context.theme} />
  }
}

/** The theme, as each kind of consumer sees it. */
export function Consumers(): ReactNode {
  return (
    <Stack tight>
      <WithHook />
      <WithRenderProp />
      <WithClass />
    </Stack>
  )
}
