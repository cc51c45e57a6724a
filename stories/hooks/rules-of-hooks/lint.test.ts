import { readFileSync } from 'node:fs'
import { Linter } from 'eslint'
import { expect, test } from 'vitest'
import config from './lint-config'
import { LINT_MESSAGES } from './lint-messages'

// Each file has the fix too, so one report also shows that the fix is clean.
test.each([
  ['conditional-hook', "    const [note, setNote] = useState('Enjoy!')", 'conditionalHook'],
  ['early-return', "  const [seats, setSeats] = useState('2')", 'earlyReturn'],
])('the rule reports the broken hook in %s, in the words of the page', (name, hook, key) => {
  const filename = `stories/hooks/rules-of-hooks/pitfalls/${name}.tsx`
  const code = readFileSync(filename, 'utf8')
  expect(new Linter().verify(code, config, { filename, allowInlineConfig: false })).toMatchObject([
    {
      ruleId: 'react-hooks/rules-of-hooks',
      line: code.split('\n').indexOf(hook) + 1,
      message: LINT_MESSAGES[key],
    },
  ])
})
