import {
  ADDITIONAL_SCENARIO_IDS,
  checkScenario,
  checkSchedules,
  SCENARIO_IDS,
} from 'react-pattern-catalog/scenarios'
import { test } from 'vitest'
import { mobxStore as store } from './src/store'

test.each([...SCENARIO_IDS, ...ADDITIONAL_SCENARIO_IDS])('%s', (id) => checkScenario(id, { store }))

test('random schedules', () => checkSchedules({ store, additional: true }))
