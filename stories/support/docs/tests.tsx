import { useOf } from '@storybook/addon-docs/blocks'
import type { ReactNode } from 'react'
import { cx } from '#src/lib/cx'
import { Badge } from '#src/ui/badge'
import { CatalogLink } from './catalog-link'
import styles from './docs.module.css'
import { SourceFile, type ImportedSource } from './source-file'

interface TestsProps {
  /** The story whose code is shown. */
  of: unknown
  play: ImportedSource
  /** The MSW handlers that it runs against, if it makes requests. */
  handlers?: ImportedSource
}

/** One real test of the page's component, and links to all of them. */
export function Tests({ of, play, handlers }: TestsProps): ReactNode {
  const { story } = useOf(of, ['story'])
  const { csfFile } = useOf('meta', ['meta'])
  const tests = Object.values(csfFile.stories).filter(({ tags }) =>
    tags?.some((tag) => tag === 'behaviour' || tag === 'pitfall'),
  )
  return (
    <>
      <SourceFile of={play} badge={<Badge>Play function</Badge>} />
      {handlers && <SourceFile of={handlers} badge={<Badge>MSW handlers</Badge>} />}
      <div className={cx(styles.tests, 'sb-unstyled')}>
        <CatalogLink to={`/story/${story.id}`}>Watch this test run</CatalogLink>
        {tests.length > 1 && (
          <details>
            <summary>All {tests.length} tests</summary>
            <ul>
              {tests.map(({ id, name }) => (
                <li key={id}>
                  <CatalogLink to={`/story/${id}`}>{name}</CatalogLink>
                </li>
              ))}
            </ul>
          </details>
        )}
      </div>
    </>
  )
}
