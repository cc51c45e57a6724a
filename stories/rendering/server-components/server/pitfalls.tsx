import type { ReactNode } from 'react'
import { Byline, SaveButton } from '../client'
import { query } from './database'

export function BrokenSave(): ReactNode {
  return <SaveButton onSave={() => void query('recipe')} />
}

export async function FixedSave(): Promise<ReactNode> {
  // The handler belongs to the client component, which gets the data that it needs.
  const { id } = await query('recipe')
  return <SaveButton recipeId={id} />
}

export async function BrokenByline(): Promise<ReactNode> {
  // The type asks only for a name, but TypeScript lets an object have more.
  return <Byline cook={await query('cook')} />
}

export async function FixedByline(): Promise<ReactNode> {
  const { name } = await query('cook')
  return <Byline cook={{ name }} />
}
