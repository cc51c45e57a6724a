import type { ReactNode } from 'react'
import { TableView } from '../scorecard/table-view'
import { ANSWERS } from './tables'

/** Each store's answer to each question, as the tests last found it. */
export function AnswersTable(): ReactNode {
  return <TableView table={ANSWERS} />
}
