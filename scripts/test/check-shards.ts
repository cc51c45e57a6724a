import { execSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import * as v from 'valibot'

// Given the JSON report of merged shards, checks that they ran every test file, and each test once.
const Report = v.object({
  testResults: v.array(
    v.object({ name: v.string(), assertionResults: v.array(v.object({ fullName: v.string() })) }),
  ),
})
const { testResults } = v.parse(Report, JSON.parse(readFileSync(process.argv[2] ?? '', 'utf8')))
const listed = v.parse(
  v.array(v.object({ file: v.string() })),
  JSON.parse(execSync('npx vitest list --filesOnly --json', { encoding: 'utf8' })),
)

const tests = testResults.flatMap(({ name, assertionResults }) =>
  assertionResults.map(({ fullName }) => `${name} › ${fullName}`),
)
const problems = [
  ...listed
    .filter(({ file }) => !tests.some((test) => test.startsWith(`${file} › `)))
    .map(({ file }) => `Not run: ${file}`),
  ...tests
    .filter((test, index) => tests.indexOf(test) !== index)
    .map((test) => `Run twice: ${test}`),
]
console.log(
  problems.join('\n') ||
    `The shards ran ${tests.length} tests in ${listed.length} files, each once.`,
)
process.exitCode = problems.length > 0 ? 1 : 0
