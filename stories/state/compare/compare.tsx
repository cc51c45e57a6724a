import { useState, type ReactNode } from 'react'
import { CONCERNS } from '#bench/stores/concerns'
import { Button } from '#src/ui/button'
import { Notice } from '#src/ui/notice'
import { Chip, Chips } from '#stories/support/demo/chips'
import { Row, Stack, Text } from '#stories/support/demo/layout'
import { CatalogLink } from '#stories/support/docs/catalog-link'
import { CodeByConcern } from './code-by-concern/code-by-concern'
import styles from './compare.module.css'
import {
  COMPARED_STORES,
  MIN_STORES,
  MAX_STORES,
  parseStores,
  type ComparedStore,
} from './compared-stores'
import { ComparisonView, type ComparisonViewProps } from './comparison-view'

export interface Choice {
  /** Two to four store ids, with spaces between them. */
  stores: string
  /** The id of the concern whose code is shown. */
  concern: string
}

/** Follows the props, but does not wait for them: Storybook's args make a round trip. */
function useChoice(given: string): [string, (value: string) => void] {
  const [state, setState] = useState({ given, value: given })
  if (state.given !== given) setState({ given, value: given })
  return [state.value, (value) => setState({ given, value })]
}

function StorePicker(props: {
  chosen: ComparedStore[]
  onChange: (chosen: ComparedStore[]) => void
}): ReactNode {
  const { chosen, onChange } = props
  const [error, setError] = useState('')

  function toggle(compared: ComparedStore): void {
    const next = COMPARED_STORES.filter((each) => chosen.includes(each) !== (each === compared))
    if (next.length > MAX_STORES) setError('The maximum is four. Remove one first.')
    else if (next.length < MIN_STORES) setError('The minimum is two. Add another first.')
    else {
      setError('')
      onChange(next)
    }
  }

  return (
    <Chips legend="Pick two to four stores">
      {COMPARED_STORES.map((compared) => (
        <Chip
          key={compared.id}
          type="checkbox"
          checked={chosen.includes(compared)}
          onChange={() => toggle(compared)}
        >
          {compared.name}
        </Chip>
      ))}
      <span aria-live="polite" className={styles.error}>
        {error}
      </span>
    </Chips>
  )
}

interface CompareProps extends Choice, Omit<ComparisonViewProps, 'comparedStores'> {
  onChoiceChange: (choice: Partial<Choice>) => void
}

export function Compare({
  onChoiceChange,
  openNetwork,
  paceMs,
  opening,
  ...given
}: CompareProps): ReactNode {
  const [stores, setStores] = useChoice(given.stores)
  const [concern, setConcern] = useChoice(given.concern)
  // On a narrow screen, the controls would push the opening's result out of sight.
  const [folded, setFolded] = useState(opening !== undefined)
  const { comparedStores, problem } = parseStores(stores)
  const idsOf = (some: ComparedStore[]): string => some.map(({ id }) => id).join(' ')
  const knownConcern = Object.hasOwn(CONCERNS, concern)

  function chooseStores(next: ComparedStore[]): void {
    setStores(idsOf(next))
    onChoiceChange({ stores: idsOf(next) })
  }

  function chooseConcern(next: string): void {
    setConcern(next)
    onChoiceChange({ concern: next })
  }

  return (
    <Stack className={styles.compare} data-folded={folded}>
      <Row spread>
        <h2>One network, several stores</h2>
        <Button
          size="sm"
          className={styles.fold}
          aria-expanded={!folded}
          onClick={() => setFolded(!folded)}
        >
          Controls
        </Button>
      </Row>
      {problem && <Notice tone="warning">{problem}</Notice>}
      <div className={styles.extra}>
        <StorePicker chosen={comparedStores} onChange={chooseStores} />
      </div>
      <ComparisonView
        key={idsOf(comparedStores)}
        comparedStores={comparedStores}
        openNetwork={openNetwork}
        paceMs={paceMs}
        opening={opening}
      />

      <h2>Code by concern</h2>
      {!knownConcern && (
        <Notice tone="warning">There is no concern “{concern}”. This is the first one.</Notice>
      )}
      <CodeByConcern
        comparedStores={comparedStores}
        concern={knownConcern ? concern : 'latest'}
        onConcernChange={chooseConcern}
      />
      <Text>
        The <CatalogLink to="/docs/state-scorecard--docs">scorecard</CatalogLink> has the sizes, the
        timings and advice on which to pick.
      </Text>
    </Stack>
  )
}
