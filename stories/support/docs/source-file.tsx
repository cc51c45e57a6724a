import { Source } from '@storybook/addon-docs/blocks'
import type { ReactNode } from 'react'
import { useTheme } from 'storybook/theming'
import { Badge } from '../../../src/ui/badge'
import { cx } from '../../../src/lib/cx'
import styles from './docs.module.css'

/** What importing `file?source` or `file?source=region` gives. */
export interface ImportedSource {
  path: string
  code: string
}

/** Real code, under the name of the file that it was read from. */
export function SourceFile({ of, badge }: { of: ImportedSource; badge?: ReactNode }): ReactNode {
  const dark = useTheme().base === 'dark'
  return (
    <figure className={cx(styles.panel, 'sb-unstyled')}>
      <figcaption>
        {badge}
        <span className={styles.path}>{of.path}</span>
      </figcaption>
      <Source dark={dark} code={of.code} language={of.path.endsWith('.css') ? 'css' : 'tsx'} />
    </figure>
  )
}

/** The code of a pitfall and of its fix. */
export function PitfallSource(props: Record<'broken' | 'fixed', ImportedSource>): ReactNode {
  return (
    <>
      <SourceFile of={props.broken} badge={<Badge tone="danger">The usual way</Badge>} />
      <SourceFile of={props.fixed} badge={<Badge tone="success">The fix</Badge>} />
    </>
  )
}
