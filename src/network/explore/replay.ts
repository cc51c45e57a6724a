import { formatStep, sameStep, type Chooser, type Step } from './steps'

// People keep these strings in their tests. A change to their meaning needs a new version.
const VERSION = 'v1'
const STEP = /^(.*)\.([1-9]\d*)\.(send|respond)(?:\.fault(\d+))?$/

/** Such as `v1:search.1.send,search.2.send,search.2.respond,search.1.respond`. */
export const formatReplay = (steps: Step[]): string =>
  `${VERSION}:${steps.map(formatStep).join(',')}`

export function parseReplay(replay: string): Step[] {
  const invalid = (why: string): Error =>
    new Error(`"${replay}" is not a replay string: ${why}. Copy it whole from a failure.`)
  const [, version, list] = /^(v\d+):(.*)$/.exec(replay.trim()) ?? []
  if (list === undefined) throw invalid(`it does not start with "${VERSION}:"`)
  if (version !== VERSION) {
    throw new Error(`This replay string is in format ${version}, and only ${VERSION} can be read.`)
  }
  return (list === '' ? [] : list.split(',')).map((text) => {
    const [, route, nth, verb, fault] = STEP.exec(text) ?? []
    try {
      if (route === undefined) throw new SyntaxError()
      return {
        route: decodeURIComponent(route),
        nth: Number(nth),
        stage: verb === 'send' ? 'request' : 'reply',
        fault: fault === undefined ? undefined : Number(fault),
      }
    } catch {
      throw invalid(`"${text}" is not a step`)
    }
  })
}

/** Takes exactly these steps. `finish` checks that a run took them all. */
export function followExactly(steps: Step[]): { choose: Chooser; finish: () => void } {
  let taken = 0
  function outdated(offered: Step[]): Error {
    const step = steps[taken]
    const wanted = step
      ? `step ${taken + 1} is ${formatStep(step)}`
      : `it ends after ${taken} steps`
    const possible = offered.map(formatStep).join(' or ') || 'nothing more'
    return new Error(
      `The replay string is out of date: ${wanted}, but the test can do ${possible}. ` +
        'Its requests or faults have changed. Run it without `replay`.',
    )
  }
  return {
    choose(offered) {
      const wanted = steps[taken]
      const step = offered.find((each) => wanted && sameStep(each, wanted))
      if (!step) throw outdated(offered)
      taken++
      return step
    },
    finish() {
      if (taken < steps.length) throw outdated([])
    },
  }
}
