import { useId, type ReactNode } from 'react'
import concerns from 'virtual:concerns'
import { CONCERNS } from '#bench/stores/concerns'
import { Chip, Chips } from '#stories/support/demo/chips'
import { Code } from '#stories/support/docs/code'
import type { Entrant } from '../compared-stores'
import styles from './code-by-concern.module.css'

function Answer({ entrant, concern }: { entrant: Entrant; concern: string }): ReactNode {
  const { files = [], supplied = [] } = concerns[entrant.id]?.[concern] ?? {}
  return (
    <section aria-label={`Code of ${entrant.name}`} className={styles.answer}>
      <header>
        <h3>{entrant.name}</h3>
        <p>
          {supplied.length > 0 ? `From the library: ${supplied.join(', ')}` : 'All written by hand'}
        </p>
      </header>
      {files.map(({ path, code }) => (
        <figure key={path}>
          <figcaption>{path}</figcaption>
          <Code code={code} path={path} />
        </figure>
      ))}
    </section>
  )
}

interface CodeByConcernProps {
  entrants: Entrant[]
  concern: string
  onConcernChange: (concern: string) => void
}

export function CodeByConcern({
  entrants,
  concern,
  onConcernChange,
}: CodeByConcernProps): ReactNode {
  const name = useId()
  return (
    <>
      <Chips legend="Concern">
        {Object.entries(CONCERNS).map(([id, label]) => (
          <Chip
            key={id}
            type="radio"
            name={name}
            checked={id === concern}
            onChange={() => onConcernChange(id)}
          >
            {label}
          </Chip>
        ))}
      </Chips>
      <div className={styles.answers} data-count={entrants.length} dir="ltr">
        {entrants.map((entrant) => (
          <Answer key={entrant.id} entrant={entrant} concern={concern} />
        ))}
      </div>
    </>
  )
}
