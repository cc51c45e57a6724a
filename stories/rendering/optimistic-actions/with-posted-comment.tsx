import type { Decorator } from '@storybook/react-vite'
import { useCallback, type ReactNode } from 'react'

function PostOnMount({ text, children }: { text: string; children: ReactNode }): ReactNode {
  const post = useCallback(
    (root: HTMLDivElement) => {
      const input = root.querySelector('input')
      let mounted = true
      // Waits for the commit to end, so that StrictMode's extra ref call has been cleaned up.
      queueMicrotask(() => {
        if (!mounted) return
        input?.setRangeText(text)
        input?.dispatchEvent(new Event('input', { bubbles: true }))
        input?.form?.requestSubmit()
      })
      return () => void (mounted = false)
    },
    [text],
  )
  return <div ref={post}>{children}</div>
}

/** Shows the thread as it is after a post, with no play function. */
export const withPostedComment = (text: string): Decorator =>
  function WithPostedComment(Story) {
    return (
      <PostOnMount text={text}>
        <Story />
      </PostOnMount>
    )
  }
