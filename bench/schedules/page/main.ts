import { checkSchedules, type ScheduleOptions } from 'react-pattern-catalog/scenarios'
import { errorMessage } from '#src/lib/error-message'
import { STORES } from '../../stores/list'

declare global {
  interface Window {
    /** Resolves to the failure, if there is one. */
    runSchedules: (options: Omit<ScheduleOptions, 'store'>) => Promise<string | undefined>
  }
}

const id = new URLSearchParams(location.search).get('store')
const store = STORES.find((each) => each.id === id)
if (!store) throw new Error(`There is no store "${id ?? ''}" in bench/stores/list.ts.`)

window.runSchedules = (options) =>
  checkSchedules({ ...options, store }).then(() => undefined, errorMessage)
