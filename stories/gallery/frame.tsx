import { useEffect, useState, type ReactNode } from 'react'
import { createPortal } from 'react-dom'
import { brandCss } from '#stories/support/brand/brand-css'
import { useBrand } from '#stories/support/brand/brand-store'
import styles from './gallery.module.css'
import { useToolbar } from '#stories/support/brand/use-toolbar'

function pageWithOurStyles(): string {
  const sheets = document.querySelectorAll('link[rel=stylesheet], style:not([data-emotion])')
  return `<!doctype html><html lang="en">${Array.from(sheets, (sheet) => sheet.outerHTML).join('')}`
}

interface FrameProps {
  /** What it shows. Nothing inside can be reached, so this is all that a screen reader gets. */
  label: string
  children: ReactNode
}

/**
 * A window of its own for an open dialog or menu, which would otherwise cover the Gallery. It is an
 * empty iframe that React fills through a portal, so it loads no script.
 */
export function Frame({ label, children }: FrameProps): ReactNode {
  const [html] = useState(pageWithOurStyles)
  const [body, setBody] = useState<HTMLElement>()
  const [shown, setShown] = useState(false)
  const brand = useBrand()
  const theme = useToolbar('theme')
  const direction = useToolbar('direction')

  // A dialog takes focus as it opens, which it cannot do while its iframe is hidden.
  useEffect(() => {
    if (!body) return
    const request = requestAnimationFrame(() => setShown(true))
    return () => cancelAnimationFrame(request)
  }, [body])

  return (
    <div role="img" aria-label={label} className={styles.frame}>
      {/* Inert, because a modal dialog that never closes would trap the keyboard. */}
      <iframe
        inert
        hidden={!shown}
        tabIndex={-1}
        title={label}
        srcDoc={html}
        onLoad={({ currentTarget }) => setBody(currentTarget.contentDocument?.body)}
      />
      {body &&
        createPortal(
          <div data-rpc-theme={theme} dir={direction} className={styles.framePage}>
            <style>{brandCss(brand)}</style>
            {children}
          </div>,
          body,
        )}
    </div>
  )
}
