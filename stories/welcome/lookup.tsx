import { useState, type ReactNode } from 'react'
import { TextField } from 'react-pattern-catalog/patterns/text-field'
import { cx } from '#src/lib/cx'
import { Heading, Text } from '#stories/support/demo/layout'
import { CatalogLink } from '#stories/support/docs/catalog-link'
import styles from './lookup.module.css'
import { search } from './search'

/** From the name of an API, or from a symptom, to its page. */
export function Lookup(): ReactNode {
  const [query, setQuery] = useState('')
  const apis = search('apis', query).sort((a, b) => a.text.localeCompare(b.text, 'en'))
  const problems = search('problems', query)
  const count = apis.length + problems.length

  return (
    <div className={cx(styles.lookup, 'sb-unstyled')}>
      <TextField
        type="search"
        label="An API or a symptom"
        placeholder="useRef, or “my input loses focus”"
        value={query}
        onChange={({ target }) => setQuery(target.value)}
      />
      <Text muted role="status">
        {count === 0
          ? 'Nothing matches. Try fewer words.'
          : `${count} ${count === 1 ? 'entry' : 'entries'}`}
      </Text>
      {apis.length > 0 && <Heading>By name</Heading>}
      <ul className={styles.apis}>
        {apis.map(({ text, topic }) => (
          <li key={text}>
            <CatalogLink to={`/docs/${topic.id}--docs`} title={topic.name}>
              {text}
            </CatalogLink>
          </li>
        ))}
      </ul>
      {problems.length > 0 && <Heading>By problem</Heading>}
      <ul className={styles.problems}>
        {problems.map(({ text, topic }) => (
          <li key={text}>
            {text} <CatalogLink to={`/docs/${topic.id}--docs`}>{topic.name}</CatalogLink>
          </li>
        ))}
      </ul>
    </div>
  )
}
