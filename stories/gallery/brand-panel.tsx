import { useRef, useState, type ReactNode } from 'react'
import { Badge } from '#src/ui/badge'
import { Button } from '#src/ui/button'
import { Notice } from '#src/ui/notice'
import { readableAccent } from '#stories/support/brand/accent-colours'
import { brandCss } from '#stories/support/brand/brand-css'
import { changeBrand, useBrand } from '#stories/support/brand/brand-store'
import { DEFAULT_BRAND } from '#stories/support/brand/default-brand'
import { Row } from '#stories/support/demo/layout'
import { Code } from '#stories/support/docs/code'
import { CopyButton } from '#stories/support/docs/copy-button'
import { contrast, formatRatio, PAIRS } from '../foundations/contrast'
import { readTokens, THEMES, type Theme } from '../foundations/tokens'
import { BrandControls } from './brand-controls'
import styles from './brand.module.css'

/** The pairs that the accent affects, by their background. */
const USES: Record<string, string> = {
  '--rpc-accent': 'Button label',
  '--rpc-accent-hover': 'Button label on hover',
  '--rpc-surface': 'Link',
  '--rpc-accent-soft': 'Badge',
}

interface Measurement {
  use: string
  color: string
  background: string
  ratio: number
  passes: boolean
}

/** Measures the colours that the page really has, so call it after the brand has been applied. */
function measure(theme: Theme): Measurement[] {
  const tokens = readTokens(theme)
  return PAIRS.filter(({ foreground }) => foreground.endsWith('-accent')).map((pair) => {
    const { [pair.foreground]: color = '', [pair.background]: background = '' } = tokens
    const ratio = contrast(color, background)
    const use = USES[pair.background] ?? pair.background
    return { use, color, background, ratio, passes: ratio >= pair.minimum }
  })
}

function ThemeContrast({ theme, rows }: { theme: Theme; rows: Measurement[] }): ReactNode {
  return (
    <div data-rpc-theme={theme} className={styles.theme}>
      <table>
        <caption>Contrast in the {theme} theme</caption>
        <tbody>
          {rows.map(({ use, color, background, ratio, passes }) => (
            <tr key={use}>
              <th scope="row">
                <span aria-hidden className={styles.sample} style={{ color, background }} />
                {use}
              </th>
              <td>{formatRatio(ratio)}:1</td>
              <td>
                <Badge tone={passes ? 'success' : 'danger'}>{passes ? 'Pass' : 'Fail'}</Badge>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  )
}

/** The brand's controls, the contrast that results, and the CSS to take home. */
export function BrandPanel(): ReactNode {
  const brand = useBrand()
  const [resets, setResets] = useState(0)
  const status = useRef<HTMLDivElement>(null)
  const details = useRef<HTMLDetailsElement>(null)
  const code = useRef<HTMLPreElement>(null)

  const css = brandCss(brand)
  const results = THEMES.map((theme) => ({ theme, rows: measure(theme) }))
  const passes = results.every(({ rows }) => rows.every((row) => row.passes))
  const suggestion = readableAccent(brand.accent, 'light')

  function applySuggestion(): void {
    // The button is about to be removed.
    status.current?.focus()
    changeBrand({ accent: suggestion })
  }

  function reset(): void {
    changeBrand(DEFAULT_BRAND)
    setResets(resets + 1)
  }

  return (
    <div role="group" aria-label="Brand" className={`sb-unstyled ${styles.panel}`}>
      {/* The key also clears any invalid text. */}
      <BrandControls key={resets} />
      <div className={styles.themes}>
        {results.map((result) => (
          <ThemeContrast key={result.theme} {...result} />
        ))}
      </div>
      <Notice
        ref={status}
        role="status"
        tabIndex={-1}
        tone={passes ? 'success' : 'danger'}
        className={styles.verdict}
        action={
          !passes && (
            <Button size="sm" onClick={applySuggestion}>
              Use {suggestion}
            </Button>
          )
        }
      >
        {passes
          ? 'Both themes pass WCAG AA, which requires 4.5:1 for text.'
          : 'This accent is too pale for text in the light theme. WCAG AA requires 4.5:1.'}
      </Notice>
      <div className={styles.output}>
        <Row className={styles.actions}>
          <Button size="sm" onClick={reset}>
            Reset
          </Button>
          {/* Without a clipboard the button selects the text, so the text must be showing. */}
          <span onClick={() => details.current?.toggleAttribute('open', true)}>
            <CopyButton label="Copy CSS" text={css} shownIn={code} />
          </span>
        </Row>
        <details ref={details}>
          <summary>CSS for your app</summary>
          <Code ref={code} code={css.trimEnd()} path="brand.css" />
        </details>
      </div>
    </div>
  )
}
