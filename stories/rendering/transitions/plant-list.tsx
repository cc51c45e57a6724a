import { memo, type ReactNode } from 'react'
import { Row, Stack, Text } from '#stories/support/demo/layout'
import { Slow } from '#stories/support/demo/slow'
import { RenderCount } from '#stories/support/renders/render-count'
import styles from './transitions.module.css'

const KINDS = ['Alpine', 'Creeping', 'Dwarf', 'Giant', 'Golden', 'Marsh', 'Silver', 'Wood']
const PLANTS = [
  'aster',
  'fennel',
  'fern',
  'iris',
  'mallow',
  'poppy',
  'sage',
  'thyme',
  'violet',
  'yarrow',
]
const NAMES = PLANTS.flatMap((plant) => KINDS.map((kind) => `${kind} ${plant}`))

export interface ListProps {
  query: string
  /** How long a render takes. An empty query is quick, so that opening the page is too. */
  renderMs: number
}

export function PlantList({ query, renderMs }: ListProps): ReactNode {
  const matches = NAMES.filter((name) => name.toLowerCase().includes(query.toLowerCase()))
  return (
    <Stack data-flash className={styles.results}>
      <Row spread>
        <Text muted data-query={query}>
          {matches.length} plants{query && ` for “${query}”`}
        </Text>
        <RenderCount name="List" />
      </Row>
      <ul aria-label="Plants" tabIndex={0}>
        {matches.map((name) => (
          <li key={name}>{name}</li>
        ))}
      </ul>
      {/* Many small components, because React can pause only between two of them. */}
      {query && NAMES.map((name) => <Slow key={name} ms={renderMs / NAMES.length} />)}
    </Stack>
  )
}

export const MemoList = memo(PlantList)
