import type { ReactNode } from 'react'
import styles from './stream-view.module.css'

/** A box with a caption, to stand beside a `Wire`. */
export function Pane({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <figure className={styles.wire}>
      <figcaption>{title}</figcaption>
      {children}
    </figure>
  )
}

/** Raw text from a stream, with a line between the pieces that it came in. */
export function Wire({ title, chunks }: { title: string; chunks: string[] }): ReactNode {
  return (
    <Pane title={title}>
      <div role="group" aria-label={title} tabIndex={0} dir="ltr">
        {chunks.length === 0 && <samp>Nothing yet.</samp>}
        {chunks.map((chunk, index) => (
          <samp key={index}>{chunk}</samp>
        ))}
      </div>
    </Pane>
  )
}
