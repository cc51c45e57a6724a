import { useState, type ReactNode } from 'react'
import { useFetch } from 'react-pattern-catalog/patterns/use-fetch'
import { Button } from '#src/ui/button'
import { Notice } from '#src/ui/notice'
import { Text } from '#stories/support/demo/layout'
import { Panel } from '#stories/support/demo/panel'
import { Ingredients, Servings } from './parts'
import { Recipe } from './recipe'

// The container knows where the data comes from.
export function RecipeContainer({ url }: { url: string }): ReactNode {
  const recipe = useFetch(url, Recipe)
  if (recipe.status === 'success') return <RecipeCard recipe={recipe.data} />
  if (recipe.status === 'empty') return <Text>There is no such recipe.</Text>
  if (recipe.status !== 'error') return <Text role="status">Loading the recipe…</Text>
  return (
    <Notice tone="danger" action={<Button onClick={recipe.reload}>Try again</Button>}>
      {recipe.error.message}
    </Notice>
  )
}

// The presentational component knows how it looks. It may still have state of its own.
export function RecipeCard({ recipe }: { recipe: Recipe }): ReactNode {
  const [servings, setServings] = useState(2)
  return (
    <Panel title={recipe.title} aside={<Servings value={servings} onChange={setServings} />}>
      <Ingredients recipe={recipe} servings={servings} />
    </Panel>
  )
}
