import type { ReactNode } from 'react'
import { useInfiniteList, VirtualInfiniteList } from 'react-pattern-catalog/patterns/infinite-list'
import { PostRow } from '../feed/post-row'
import { postsFrom } from '../feed/posts'
import { nextFrame, mount } from './mount'

const FRAMES = 120
const STEP_PX = 150

function Feed({ count }: { count: number }): ReactNode {
  const list = useInfiniteList({
    source: 'posts',
    loadPage: () => Promise.resolve({ items: postsFrom(count, count), next: null }),
  })
  return (
    <div style={{ inlineSize: '28rem' }}>
      <VirtualInfiniteList list={list} label="Sightings">
        {(post) => <PostRow {...post} />}
      </VirtualInfiniteList>
    </div>
  )
}

export async function openFeed(count: number): Promise<void> {
  mount(<Feed count={count} />)
  while (!document.querySelector('li')) await nextFrame()
  await nextFrame()
}

/** Starts at the top, the most expensive case: each row that is measured moves all the rows below it. */
export async function scrollFeed(): Promise<number> {
  const scroller = document.querySelector('[aria-label="Sightings"]')
  console.timeStamp('start scroll')
  for (let frame = 0; frame < FRAMES; frame++) {
    scroller?.scrollBy(0, STEP_PX)
    await nextFrame()
  }
  console.timeStamp('end scroll')
  const reached = Number(document.querySelector('li')?.ariaPosInSet)
  if (!(reached > FRAMES)) throw new Error(`The feed scrolled only as far as post ${reached}.`)
  return FRAMES
}
