import type { ComponentProps, MouseEvent, ReactNode } from 'react'
import { NAVIGATE_URL } from 'storybook/internal/core-events'
import { addons } from 'storybook/preview-api'
import styles from './catalog-link.module.css'

/** A link to `/story/<id>` or `/docs/<id>`. Unlike Storybook's own, it also works inside a story. */
export function CatalogLink({ to, ...props }: ComponentProps<'a'> & { to: string }): ReactNode {
  function navigate(event: MouseEvent): void {
    const modified = event.metaKey || event.ctrlKey || event.shiftKey || event.altKey
    // Storybook reads args from the URL only when it loads.
    if (modified || window.parent === window || to.includes('&args=')) return
    event.preventDefault()
    addons.getChannel().emit(NAVIGATE_URL, `?path=${to}`)
  }
  return (
    <a href={`./?path=${to}`} target="_top" className={styles.link} onClick={navigate} {...props} />
  )
}
