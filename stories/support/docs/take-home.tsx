import { useRef, type ReactNode } from 'react'
import type { TakeHomeData } from '#scripts/package/take-home-data'
import { cx } from '#src/lib/cx'
import { CatalogLink } from './catalog-link'
import { CopyButton } from './copy-button'
import styles from './docs.module.css'

function Item({ name, specifier, files, peers, bytes }: TakeHomeData): ReactNode {
  const code = useRef<HTMLElement>(null)
  const command = `npx shadcn add ${new URL(`r/${name}.json`, location.href).href}`
  return (
    <figure className={cx(styles.panel, 'sb-unstyled')}>
      <figcaption>
        <span className={styles.path}>{name}</span>
        {bytes !== undefined && (
          <span>
            {(bytes / 1000).toFixed(1)} kB of script, gzipped, without React
            {peers.length > 0 && ' and its other peers'}
          </span>
        )}
      </figcaption>
      <div className={styles.ways}>
        <div className={styles.command}>
          <code ref={code}>{command}</code>
          <CopyButton text={command} shownIn={code} />
        </div>
        <details>
          <summary>That copies {files.length} files into src/catalog</summary>
          <ul className={styles.files}>
            {files.map((file) => (
              <li key={file}>{file.replace('src/', '')}</li>
            ))}
          </ul>
        </details>
        <p>
          Or <CatalogLink to="/docs/take-it-home--docs">install the package</CatalogLink>
          {peers.length > 0 && (
            <>
              {' '}
              with <code>{peers.join(' ')}</code>
            </>
          )}
          , and import from <code>{specifier}</code>.
        </p>
      </div>
    </figure>
  )
}

/** How to copy or import a pattern, traced from its real imports. */
export function TakeHome({ of }: { of: TakeHomeData | TakeHomeData[] }): ReactNode {
  return [of].flat().map((item) => <Item key={item.name} {...item} />)
}
