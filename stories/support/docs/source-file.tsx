import { useRef, useState, type ComponentProps, type ReactElement, type ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { cx } from '#src/lib/cx'
import { Badge } from '#src/ui/badge'
import { Button } from '#src/ui/button'
import { CatalogLink } from './catalog-link'
import { Code } from './code'
import { CopyButton } from './copy-button'
import styles from './docs.module.css'

/** What importing `file?source` or `file?source=Name` gives. */
export interface ImportedSource {
  path: string
  code: string
}

const MOST_LINES_UNFOLDED = 18

interface SourceFileProps {
  of: ImportedSource
  badge?: ReactNode
  /** Never folds it. For the file that a visitor has come to copy. */
  whole?: boolean
}

/** Real code, under the name of the file that it was read from. Long code starts folded. */
export function SourceFile({ of, badge, whole }: SourceFileProps): ReactNode {
  const code = useRef<HTMLPreElement>(null)
  const lines = of.code.split('\n').length
  const canFold = !whole && lines > MOST_LINES_UNFOLDED
  const [folded, setFolded] = useState(canFold)
  return (
    <figure className={cx(styles.panel, 'sb-unstyled')}>
      <figcaption>
        {badge}
        <span className={styles.path}>
          <span className={styles.folder}>{of.path.replace(/[^/]*$/, '')}</span>
          {of.path.split('/').at(-1)}
        </span>
        <span className={styles.tools}>
          {of.path.endsWith('usage.tsx') && (
            <CatalogLink to="/docs/take-it-home--docs#install-the-package">
              Install the package
            </CatalogLink>
          )}
          <CopyButton text={of.code} shownIn={code} />
        </span>
      </figcaption>
      <div className={styles.source} data-folded={folded ? '' : undefined}>
        <Code ref={code} {...of} />
      </div>
      {canFold && (
        <div className={styles.fold}>
          <Button
            variant="ghost"
            size="sm"
            aria-expanded={!folded}
            onClick={({ currentTarget }) => {
              flushSync(() => setFolded(!folded))
              // Folding would otherwise leave the reader far down the page.
              if (!folded) currentTarget.scrollIntoView({ block: 'nearest' })
            }}
          >
            {folded ? `Show all ${lines} lines` : 'Show fewer lines'}
          </Button>
        </div>
      )}
    </figure>
  )
}

/** The code of a pitfall and of its fix. */
export function PitfallSource(props: Record<'broken' | 'fixed', ImportedSource>): ReactNode {
  return (
    <>
      <SourceFile of={props.broken} badge={<Badge tone="danger">Broken</Badge>} />
      <SourceFile of={props.fixed} badge={<Badge tone="success">Fixed</Badge>} />
    </>
  )
}

/** A fenced block of a Markdown file, under the name of its language. */
export function Fence({ children }: { children: ReactElement<ComponentProps<'code'>> }): ReactNode {
  const { className = '', children: code } = children.props
  const language = /lang-(\w+)/.exec(className)?.[1] ?? 'text'
  return typeof code === 'string' && <SourceFile whole of={{ path: language, code: code.trim() }} />
}
