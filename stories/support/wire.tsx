import type { ReactNode } from 'react'
import styles from './wire.module.css'

/** Raw text from a stream, with a line between the pieces that it came in. */
export function Wire({ title, chunks }: { title: string; chunks: string[] }): ReactNode {
  return (
    <figure className={styles.wire}>
      <figcaption>{title}</figcaption>
      <div role="group" aria-label={title} tabIndex={0} dir="ltr">
        {chunks.length === 0 && <samp>Nothing yet.</samp>}
        {chunks.map((chunk, index) => (
          <samp key={index}>{chunk}</samp>
        ))}
      </div>
    </figure>
  )
}
