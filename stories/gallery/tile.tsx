import { useCallback, useState, type ReactNode } from 'react'
import styles from './gallery.module.css'
import { useToolbar } from '#stories/support/brand/use-toolbar'

/** One state, with its caption. It mounts when it first comes near the viewport. */
export function Tile({
  caption,
  children,
}: {
  caption: ReactNode
  children: ReactNode
}): ReactNode {
  const [mounted, setMounted] = useState(false)
  const direction = useToolbar('direction')

  const observe = useCallback((tile: HTMLElement) => {
    const observer = new IntersectionObserver(
      (entries) => {
        if (entries.some((entry) => entry.isIntersecting)) setMounted(true)
      },
      // The default root is the top window, and the margin would not apply inside Storybook's iframe.
      { root: document, rootMargin: '600px 0px' },
    )
    observer.observe(tile)
    return () => observer.disconnect()
  }, [])

  return (
    <figure ref={observe} className={styles.tile}>
      <figcaption>{caption}</figcaption>
      <div dir={direction} className={styles.stage}>
        {mounted && children}
      </div>
    </figure>
  )
}
