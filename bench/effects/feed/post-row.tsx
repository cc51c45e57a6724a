import type { ReactNode } from 'react'
import styles from './post-row.module.css'
import type { Post } from './posts'

export function PostRow({ id, author, place, text }: Post): ReactNode {
  return (
    <div className={styles.post}>
      <p className={styles.byline}>
        <span>
          {author} · {place}
        </span>
        <span>No. {id}</span>
      </p>
      <p>{text}</p>
    </div>
  )
}
