import type { ReactNode } from 'react'
import styles from './stream-view.module.css'

/** A box with a caption, to go beside a `StreamView`. */
export function CaptionedBox({
  title,
  children,
}: {
  title: string
  children: ReactNode
}): ReactNode {
  return (
    <figure className={styles.box}>
      <figcaption>{title}</figcaption>
      {children}
    </figure>
  )
}

/** Raw text from a stream, with a line between the pieces that it came in. */
export function StreamView({ title, chunks }: { title: string; chunks: string[] }): ReactNode {
  return (
    <CaptionedBox title={title}>
      <div role="group" aria-label={title} tabIndex={0} dir="ltr">
        {chunks.length === 0 && <samp>Nothing yet.</samp>}
        {chunks.map((chunk, index) => (
          <samp key={index}>{chunk}</samp>
        ))}
      </div>
    </CaptionedBox>
  )
}
