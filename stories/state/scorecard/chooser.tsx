import { Fragment, useState, type ReactNode } from 'react'
import {
  costsOf,
  describeResult,
  FIRST_QUESTION,
  storesOf,
  type Advice,
  type Question,
} from '#bench/scorecard/advice'
import { DATA } from '#bench/scorecard/data'
import { storeCell } from '#bench/scorecard/table'
import { cx } from '#src/lib/cx'
import { Choice } from '#stories/support/demo/switches'
import styles from './scorecard.module.css'
import { Content } from './table-view'

interface Path {
  asked: { question: string; options: string[]; answer: string }[]
  advice: Advice
}

/** Follows the visitor's answers to a recommendation. An unanswered question takes its first. */
function follow(step: Question | Advice, chosen: Record<string, string>): Path {
  if (!('question' in step)) return { asked: [], advice: step }
  const { question, answers } = step
  const options = Object.keys(answers)
  const answer = chosen[question] ?? options[0] ?? ''
  const next = answers[answer]
  if (!next) throw new Error(`"${question}" has no answer "${answer}".`)
  const { asked, advice } = follow(next, chosen)
  return { asked: [{ question, options, answer }, ...asked], advice }
}

function Points({ title, points }: { title: string; points: string[] }): ReactNode {
  return (
    <div>
      <strong>{title}</strong>
      <ul>
        {points.map((point) => (
          <li key={point}>{point}</li>
        ))}
      </ul>
    </div>
  )
}

/** A few questions about the visitor's app, and the store that they lead to. */
export function Chooser(): ReactNode {
  const [chosen, setChosen] = useState<Record<string, string>>({})
  const { asked, advice } = follow(FIRST_QUESTION, chosen)
  return (
    <div dir="ltr" className={cx(styles.chooser, 'sb-unstyled')}>
      <div className={styles.questions}>
        {asked.map(({ question, options, answer }) => (
          <Choice
            key={question}
            legend={question}
            options={options}
            value={answer}
            onChange={(next) => setChosen({ ...chosen, [question]: next })}
          />
        ))}
      </div>
      <div role="status" className={styles.advice}>
        <p className={styles.pick}>
          Start with{' '}
          {storesOf(advice).map((id, index) => (
            <Fragment key={id}>
              {index > 0 && ' and '}
              <Content cell={storeCell(DATA, id)} />
            </Fragment>
          ))}
        </p>
        <Points title="Why" points={advice.reasons} />
        <Points title="What it costs" points={costsOf(DATA, advice)} />
        <p className={styles.result}>{describeResult(DATA, advice.store)}</p>
      </div>
    </div>
  )
}
