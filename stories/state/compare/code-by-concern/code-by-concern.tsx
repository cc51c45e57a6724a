import { useId, type ReactNode } from 'react'
import concerns from 'virtual:concerns'
import { CONCERNS } from '#bench/stores/concerns'
import { Chip, Chips } from '#stories/support/demo/chips'
import { Code } from '#stories/support/docs/code'
import type { ComparedStore } from '../compared-stores'
import styles from './code-by-concern.module.css'

function StoreCode({ compared, concern }: { compared: ComparedStore; concern: string }): ReactNode {
  const { files = [], supplied = [] } = concerns[compared.id]?.[concern] ?? {}
  return (
    <section aria-label={`Code of ${compared.name}`} className={styles.store}>
      <header>
        <h3>{compared.name}</h3>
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
  comparedStores: ComparedStore[]
  concern: string
  onConcernChange: (concern: string) => void
}

export function CodeByConcern({
  comparedStores,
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
      <div className={styles.stores} data-count={comparedStores.length} dir="ltr">
        {comparedStores.map((compared) => (
          <StoreCode key={compared.id} compared={compared} concern={concern} />
        ))}
      </div>
    </>
  )
}
