import fc from 'fast-check'
import { STEPS, type StepName } from './steps'

export interface Schedule {
  /** Whether the board has a socket. */
  live: boolean
  /** Whether it is held to the additional scenarios' rules too. */
  additional: boolean
  steps: [name: StepName, n: number][]
}

/** How likely each step is to be picked. The default is 1. */
const WEIGHTS: Partial<Record<StepName, number>> = {
  toggle: 6,
  'toggle-twice': 3,
  rename: 4,
  delete: 3,
  add: 4,
  'add-again': 2,
  search: 2,
  refresh: 3,
  more: 2,
  wait: 3,
  'their-rename': 2,
  'their-delete': 2,
  deliver: 16,
  'deliver-reads': 4,
  'deliver-writes': 3,
  'fail-status': 2,
  'fail-drop': 3,
  'drop-socket': 2,
  reconnect: 2,
}

/** Only a store that passes the additional scenarios has to cope with these. */
const ADDITIONAL_STEPS: StepName[] = ['close-twice', 'lag-reads', 'catch-up', 'lagging-refresh']

const isStepName = (name: string): name is StepName => Object.hasOwn(STEPS, name)

export function anySchedule(additional: boolean): fc.Arbitrary<Schedule> {
  const stepName = fc.oneof(
    ...Object.keys(STEPS)
      .filter(isStepName)
      .filter((name) => additional || !ADDITIONAL_STEPS.includes(name))
      .map((name) => ({ arbitrary: fc.constant(name), weight: WEIGHTS[name] ?? 1 })),
  )
  // Mostly low numbers, so that steps often act on the same few rows.
  const operand = fc.constantFrom(0, 0, 0, 1, 1, 2, 3)
  return fc.record({
    additional: fc.constant(additional),
    live: fc.constantFrom(true, true, true, false),
    steps: fc.array(fc.tuple(stepName, operand), { maxLength: 40, size: 'max' }),
  })
}

/** Such as `live,toggle:0,fail-drop:0`, which any shell takes without quotes. */
export function formatSchedule({ live, additional, steps }: Schedule): string {
  return [
    live ? 'live' : 'no-socket',
    ...(additional ? ['additional'] : []),
    ...steps.map((step) => step.join(':')),
  ].join(',')
}

export function parseSchedule(text: string): Schedule {
  const [mode, ...steps] = text.split(',')
  if (mode !== 'live' && mode !== 'no-socket') {
    throw new Error(`A schedule starts with "live" or "no-socket", not "${mode ?? ''}".`)
  }
  return {
    live: mode === 'live',
    additional: steps.includes('additional'),
    steps: steps
      .filter((step) => step !== 'additional')
      .map((step) => {
        const [, name = '', n] = /^([a-z-]+):(\d+)$/.exec(step) ?? []
        if (!isStepName(name)) throw new Error(`"${step}" is not a step, such as "toggle:0".`)
        return [name, Number(n)]
      }),
  }
}
