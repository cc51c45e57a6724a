import type { Decorator } from '@storybook/react-vite'
import { useCallback, type ReactNode } from 'react'

function PostOnMount({ text, children }: { text: string; children: ReactNode }): ReactNode {
  const post = useCallback(
    (root: HTMLDivElement) => {
      const input = root.querySelector('input')
      let wanted = true
      // After the commit, by when StrictMode's rehearsal has been called off.
      queueMicrotask(() => {
        if (!wanted) return
        input?.setRangeText(text)
        input?.dispatchEvent(new Event('input', { bubbles: true }))
        input?.form?.requestSubmit()
      })
      return () => void (wanted = false)
    },
    [text],
  )
  return <div ref={post}>{children}</div>
}

/** Shows the thread as it is after a post, with no play function. */
export const posted = (text: string): Decorator =>
  function Posted(Story) {
    return (
      <PostOnMount text={text}>
        <Story />
      </PostOnMount>
    )
  }
