import { useState, type ReactNode } from 'react'
import { CONCERNS } from '#bench/stores/concerns'
import { Notice } from '#src/ui/notice'
import { Chip, Chips } from '#stories/support/demo/chips'
import { Stack, Text } from '#stories/support/demo/layout'
import { CatalogLink } from '#stories/support/docs/catalog-link'
import { CodeByConcern } from './code-by-concern/code-by-concern'
import styles from './compare.module.css'
import { ENTRANTS, FEWEST, MOST, parseStores, type Entrant } from './compared-stores'
import { Arena, type ArenaProps } from './comparison-view'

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
  chosen: Entrant[]
  onChange: (chosen: Entrant[]) => void
}): ReactNode {
  const { chosen, onChange } = props
  const [refusal, setRefusal] = useState('')

  function toggle(entrant: Entrant): void {
    const next = ENTRANTS.filter((each) => chosen.includes(each) !== (each === entrant))
    if (next.length > MOST) setRefusal('Four is the most. Take one away first.')
    else if (next.length < FEWEST) setRefusal('Two is the fewest. Add another first.')
    else {
      setRefusal('')
      onChange(next)
    }
  }

  return (
    <Chips legend="Pick two to four stores">
      {ENTRANTS.map((entrant) => (
        <Chip
          key={entrant.id}
          type="checkbox"
          checked={chosen.includes(entrant)}
          onChange={() => toggle(entrant)}
        >
          {entrant.name}
        </Chip>
      ))}
      <span aria-live="polite" className={styles.refusal}>
        {refusal}
      </span>
    </Chips>
  )
}

interface CompareProps extends Choice, Omit<ArenaProps, 'entrants'> {
  onChoiceChange: (choice: Partial<Choice>) => void
}

export function Compare({
  onChoiceChange,
  openNetwork,
  paceMs,
  ...given
}: CompareProps): ReactNode {
  const [stores, setStores] = useChoice(given.stores)
  const [concern, setConcern] = useChoice(given.concern)
  const { entrants, problem } = parseStores(stores)
  const idsOf = (some: Entrant[]): string => some.map(({ id }) => id).join(' ')
  const knownConcern = Object.hasOwn(CONCERNS, concern)

  function chooseStores(next: Entrant[]): void {
    setStores(idsOf(next))
    onChoiceChange({ stores: idsOf(next) })
  }

  function chooseConcern(next: string): void {
    setConcern(next)
    onChoiceChange({ concern: next })
  }

  return (
    <Stack className={styles.compare}>
      <h2>One network, several stores</h2>
      {problem && <Notice tone="warning">{problem}</Notice>}
      <StorePicker chosen={entrants} onChange={chooseStores} />
      <Arena key={idsOf(entrants)} entrants={entrants} openNetwork={openNetwork} paceMs={paceMs} />

      <h2>Code by concern</h2>
      {!knownConcern && (
        <Notice tone="warning">There is no concern “{concern}”. This is the first one.</Notice>
      )}
      <CodeByConcern
        entrants={entrants}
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
