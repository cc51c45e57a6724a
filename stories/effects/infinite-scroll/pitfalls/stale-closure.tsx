import { useEffect, useEffectEvent, useState, type ReactNode } from 'react'
import { PostPage, type Post } from '#bench/effects/feed/posts'
import { requestJson } from '#src/lib/request'
import { Button } from '#src/ui/button'
import { Pitfall } from '#stories/support/demo/pitfall'
import { Numbers } from './numbers'

interface SideProps {
  apiUrl: string
  /** Replaces the IntersectionObserver, so that a button can reach the end of both lists. */
  sentinel: EventTarget
}

function usePages(apiUrl: string): [Post[], () => void] {
  const [posts, setPosts] = useState<Post[]>([])
  const last = posts.at(-1)
  function loadMore(): void {
    requestJson(`${apiUrl}/posts?limit=3${last ? `&cursor=${last.id}` : ''}`, PostPage).then(
      ({ items }) => setPosts((shown) => [...shown, ...items]),
      () => undefined,
    )
  }
  return [posts, loadMore]
}

/* eslint-disable react-hooks/exhaustive-deps -- the missing dependency is the pitfall */
function BrokenFeed({ apiUrl, sentinel }: SideProps): ReactNode {
  const [posts, loadMore] = usePages(apiUrl)
  useEffect(() => {
    sentinel.addEventListener('reached', loadMore)
    return () => sentinel.removeEventListener('reached', loadMore)
  }, [sentinel])
  return <Numbers posts={posts} />
}
/* eslint-enable react-hooks/exhaustive-deps */

function FixedFeed({ apiUrl, sentinel }: SideProps): ReactNode {
  const [posts, loadMore] = usePages(apiUrl)
  const onReached = useEffectEvent(loadMore)
  useEffect(() => {
    const listener = (): void => onReached()
    sentinel.addEventListener('reached', listener)
    return () => sentinel.removeEventListener('reached', listener)
  }, [sentinel])
  return <Numbers posts={posts} />
}

export function StaleClosure({ apiUrl }: { apiUrl: string }): ReactNode {
  const [sentinel] = useState(() => new EventTarget())
  return (
    <Pitfall
      why="Press twice. The listener was created in the first render, when there was no cursor, so it always requests the first page."
      action={
        <Button onClick={() => sentinel.dispatchEvent(new Event('reached'))}>Reach the end</Button>
      }
      broken={<BrokenFeed apiUrl={apiUrl} sentinel={sentinel} />}
      fixed={<FixedFeed apiUrl={apiUrl} sentinel={sentinel} />}
    />
  )
}
