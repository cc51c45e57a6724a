import { useCallback, useState, type ReactNode } from 'react'
import { FileCard, type FileCardProps } from './file-card'
import styles from './menu-demos.module.css'

/** Below the fold an open menu would flip upwards, over the text that is being read. */
export function OpenInView(props: FileCardProps): ReactNode {
  const [inView, setInView] = useState(false)
  const watch = useCallback((room: HTMLDivElement) => {
    const observer = new IntersectionObserver(
      (entries) => setInView((entries.at(-1)?.intersectionRatio ?? 0) >= 0.95),
      { threshold: 0.95 },
    )
    observer.observe(room)
    return () => observer.disconnect()
  }, [])
  return (
    <div ref={watch} className={styles.room}>
      <FileCard key={String(inView)} {...props} defaultOpen={inView} />
    </div>
  )
}
