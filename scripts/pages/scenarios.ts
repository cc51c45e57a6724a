import { readFileSync } from 'node:fs'
import { pickCode } from '../source/pick-code.ts'
import { importsOf } from '../source/trace-imports.ts'

const LIST = 'src/scenarios/list.ts'

/** What each scenario checks, by id. It is read as text, because the module needs a browser. */
export function readScenarios(): [id: string, description: string][] {
  const list = pickCode({ path: LIST, code: readFileSync(LIST, 'utf8') }, [
    'CORE_SCENARIOS',
    'ADDITIONAL_SCENARIOS',
  ])
  const code = importsOf(LIST)
    .files.map((file) => readFileSync(file, 'utf8'))
    .join('\n')
  return [...list.matchAll(/^ {2}'?([\w-]+)'?(?:: (\w+))?,$/gm)].map(([, id = '', name = id]) => {
    const description = new RegExp(`const ${name}\\b.*\\n\\s*description:\\s*(['"])(.*)\\1,`).exec(
      code,
    )?.[2]
    if (!description)
      throw new Error(`The scenario ${name} must start with its "description" string.`)
    return [id, description]
  })
}
