import { Highlight } from 'prism-react-renderer'
import { useId, type ReactNode } from 'react'
import concerns from 'virtual:concerns'
import { Chip, Chips } from '../../support/chips'
import { CONCERNS } from '../support/concerns'
import styles from './code-by-concern.module.css'
import type { Entrant } from './entrants'

const NO_THEME = { plain: {}, styles: [] }

/** Columns are narrow, so lines wrap, and hang from their own indent. */
function Code({ code }: { code: string }): ReactNode {
  const indents = code.split('\n').map((line) => Math.max(line.search(/\S/), 0) + 2)
  return (
    <Highlight code={code} language="typescript" theme={NO_THEME}>
      {({ tokens }) => (
        <pre>
          {tokens.map((line, number) => (
            <div
              key={number}
              style={{
                paddingInlineStart: `${indents[number] ?? 0}ch`,
                textIndent: `-${indents[number] ?? 0}ch`,
              }}
            >
              {line.map(({ types, content }, index) => (
                <span key={index} data-token={types.at(-1)}>
                  {content}
                </span>
              ))}
            </div>
          ))}
        </pre>
      )}
    </Highlight>
  )
}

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
          <Code code={code} />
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
