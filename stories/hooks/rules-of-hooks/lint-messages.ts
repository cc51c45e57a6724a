/** What the page quotes. `lint.test.ts` checks it against a run of ESLint. */
export const LINT_MESSAGES = {
  conditionalHook:
    'React Hook "useState" is called conditionally. React Hooks must be called in the exact same order in every component render.',
  earlyReturn:
    'React Hook "useState" is called conditionally. React Hooks must be called in the exact same order in every component render. Did you accidentally call a React Hook after an early return?',
}
