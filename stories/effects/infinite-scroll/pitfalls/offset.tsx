import { useState, type ReactNode } from 'react'
import { PostPage, postsFrom, type Post } from '#bench/effects/feed/posts'
import { errorMessage } from '#src/lib/error-message'
import { requestJson } from '#src/lib/request'
import { Button } from '#src/ui/button'
import { Notice } from '#src/ui/notice'
import { Pitfall } from '#stories/support/demo/pitfall'
import { Numbers } from './numbers'

const byOffset = (shown: Post[]): string => `/posts?limit=4&offset=${shown.length}`

const byCursor = (shown: Post[]): string => `/posts?limit=4&cursor=${shown.at(-1)?.id ?? ''}`

interface OffsetProps {
  apiUrl: string
  publish: (count: number) => void
}

export function Offset({ apiUrl, publish }: OffsetProps): ReactNode {
  const [lists, setLists] = useState({ broken: postsFrom(45, 4), fixed: postsFrom(45, 4) })
  const [failure, setFailure] = useState<string>()

  async function loadMore(shown: Post[], pathFor: typeof byOffset): Promise<Post[]> {
    return [...shown, ...(await requestJson(apiUrl + pathFor(shown), PostPage)).items]
  }

  function postThenLoadMore(): void {
    publish(2)
    setFailure(undefined)
    Promise.all([loadMore(lists.broken, byOffset), loadMore(lists.fixed, byCursor)]).then(
      ([broken, fixed]) => setLists({ broken, fixed }),
      (error: unknown) => setFailure(errorMessage(error)),
    )
  }

  return (
    <Pitfall
      why="Two new posts push every row two places down, so “skip four” now starts two rows too early."
      action={
        <>
          <Button onClick={postThenLoadMore}>Post two, then load more</Button>
          {failure && <Notice tone="danger">{failure}</Notice>}
        </>
      }
      broken={<Numbers posts={lists.broken} />}
      fixed={<Numbers posts={lists.fixed} />}
    />
  )
}
