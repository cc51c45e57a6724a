import { Suspense, type ReactNode } from 'react'
import { Ingredients } from '../client'
import { query } from './database'

async function Review({ ready }: { ready: Promise<void> }): Promise<ReactNode> {
  await ready
  return <p>{await query('review')}</p>
}

export async function Recipe({ reviewReady }: { reviewReady: Promise<void> }): Promise<ReactNode> {
  const { title, ingredients } = await query('recipe')
  return (
    <article>
      <h3>{title}</h3>
      <Ingredients each={ingredients} />
      <Suspense fallback={<p>Loading a review…</p>}>
        <Review ready={reviewReady} />
      </Suspense>
    </article>
  )
}
