import { useCallback, useState, type ReactNode } from 'react'

/**
 * Links to the page's sections. Storybook's own list leaves its scroll and click listeners behind,
 * and their timers then show up in the stories that count timers.
 */
export function Contents(): ReactNode {
  const [headings, setHeadings] = useState<Element[]>([])
  const read = useCallback((nav: HTMLElement | null) => {
    setHeadings([...(nav?.parentElement?.querySelectorAll(':scope > h2') ?? [])])
  }, [])
  return (
    <nav ref={read} aria-label="On this page" className="contents sb-unstyled">
      {headings.length > 1 &&
        headings.map(({ id, textContent }) => (
          <a key={id} href={`#${id}`} target="_self">
            {textContent}
          </a>
        ))}
    </nav>
  )
}
