import type { ReactNode } from 'react'
import { cx } from '../../../src/lib/cx'
import styles from './docs.module.css'

/** What importing `index.ts?files` gives. */
interface ImportedFiles {
  files: string[]
  packages: string[]
}

/** The files and packages that a pattern needs, traced from its real imports. */
export function TakeHome({ of }: { of: ImportedFiles | ImportedFiles[] }): ReactNode {
  const traces = [of].flat()
  const files = new Set(traces.flatMap((trace) => trace.files))
  if ([...files].some((file) => file.endsWith('.css'))) files.add('src/ui/tokens.css')
  const packages = new Set(traces.flatMap((trace) => trace.packages))
  packages.delete('react')
  packages.delete('react-dom')

  const folders = new Map<string, string[]>()
  for (const file of [...files].sort()) {
    const cut = file.lastIndexOf('/') + 1
    folders.set(file.slice(0, cut), [...(folders.get(file.slice(0, cut)) ?? []), file.slice(cut)])
  }

  return (
    <figure className={cx(styles.panel, 'sb-unstyled')}>
      <figcaption>
        Copy these files into a project on React 19.2 or later, keeping their folders.
        {files.has('src/ui/tokens.css') && ' Import tokens.css once.'}
      </figcaption>
      <dl className={styles.files}>
        {[...folders].map(([folder, names]) => (
          <div key={folder}>
            <dt>{folder}</dt>
            <dd>{names.join(', ')}</dd>
          </div>
        ))}
        {packages.size > 0 && (
          <div>
            <dt>and run</dt>
            <dd>npm install {[...packages].join(' ')}</dd>
          </div>
        )}
      </dl>
    </figure>
  )
}
