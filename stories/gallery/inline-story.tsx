import { DocsContext } from '@storybook/addon-docs/blocks'
import { use, useEffect, useRef, useState, type ReactNode } from 'react'
import { errorMessage } from '#src/lib/error-message'
import { Notice } from '#src/ui/notice'

/** Renders a story by its id. Storybook's own block needs an import, which would load them all. */
export function InlineStory({ id }: { id: string }): ReactNode {
  const docs = use(DocsContext)
  const ref = useRef<HTMLDivElement>(null)
  const [error, setError] = useState<string>()

  useEffect(() => {
    let active = true
    let unmount: (() => Promise<void>) | undefined
    const showException = (thrown: unknown): void => setError(errorMessage(thrown))

    docs
      .loadStory(id)
      .then((story) => {
        if (!active || !ref.current) return
        unmount = docs.renderStoryToElement(
          story,
          ref.current,
          { showMain() {}, showError: ({ title }) => setError(title), showException },
          { autoplay: false, forceInitialArgs: true },
        )
      })
      .catch(showException)

    return () => {
      active = false
      // The story has a React root of its own, which cannot unmount during this one's commit.
      queueMicrotask(() => void unmount?.())
    }
  }, [docs, id])

  return (
    <>
      {error && <Notice tone="danger">This state could not be shown. {error}</Notice>}
      <div ref={ref} className="sb-story" data-story={id} hidden={error !== undefined} />
    </>
  )
}
