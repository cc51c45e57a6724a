import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import * as v from 'valibot'
import { ScenarioReportSchema, type Counts, type Scenarios } from '../scorecard/schema'

const Test = v.object({
  fullName: v.string(),
  status: v.string(),
  meta: v.object({
    storyId: v.optional(v.string(), ''),
    reports: v.optional(v.array(v.object({ type: v.string(), result: v.unknown() })), []),
  }),
})
const Results = v.object({ testResults: v.array(v.object({ assertionResults: v.array(Test) })) })

/** Reads what the scenario stories reported, from the output of Vitest's JSON reporter. */
export function readScenarios(json: string, stores: string[]): Counts['scenarios'] {
  const tests = v
    .parse(Results, JSON.parse(json))
    .testResults.flatMap((file) => file.assertionResults)
  const failed = tests.find(({ status }) => status === 'failed')
  if (failed)
    throw new Error(`The scorecard is not made from a run that failed: ${failed.fullName}`)

  const found = new Map<string, Scenarios>()
  for (const { meta } of tests) {
    const report = meta.reports.find(({ type }) => type === 'scenario')
    if (!report) continue
    const { store, title, passed } = v.parse(ScenarioReportSchema, report.result)
    const [path = '', scenario = ''] = meta.storyId.split('--')
    const hasPage = existsSync(`stories/state/${store}/${store}.mdx`)
    const entry = found.get(store) ?? {
      name: title.replace(/.*\//, ''),
      path,
      hasPage,
      results: {},
    }
    entry.results[scenario] = passed ? 'passes' : 'fails'
    found.set(store, entry)
  }

  const everyScenario = new Set([...found.values()].flatMap(({ results }) => Object.keys(results)))
  return Object.fromEntries(
    stores.map((id) => {
      const entry = found.get(id)
      if (!entry) throw new Error(`The run has no scenario stories for "${id}".`)
      const missing = [...everyScenario].find((scenario) => !(scenario in entry.results))
      if (missing) throw new Error(`The run has no "${missing}" story for "${id}".`)
      return [id, entry]
    }),
  )
}

/** Runs the stores' story files, and returns the reporter's output. */
export function runScenarioStories(stores: string[]): string {
  const folder = mkdtempSync(path.join(tmpdir(), 'task-board-scenarios-'))
  const file = path.join(folder, 'results.json')
  try {
    const filters = stores.map((id) => `/${id}.stories.tsx`)
    const reporters = ['--reporter=dot', '--reporter=json', `--outputFile.json=${file}`]
    const vitest = ['node_modules/vitest/vitest.mjs', 'run', ...filters, ...reporters]
    // Vite's builds have set it to "production".
    const env = { ...process.env, NODE_ENV: undefined }
    const { status } = spawnSync(process.execPath, vitest, { env, stdio: 'inherit' })
    if (status !== 0) throw new Error('The scenario stories failed.')
    return readFileSync(file, 'utf8')
  } finally {
    rmSync(folder, { recursive: true })
  }
}
