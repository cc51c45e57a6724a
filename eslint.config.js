import js from '@eslint/js'
import reactHooks from 'eslint-plugin-react-hooks'
import storybook from 'eslint-plugin-storybook'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import tseslint from 'typescript-eslint'
import { importBoundaries } from './scripts/lint/import-boundaries.js'

// What React and its types have gained since 19.0. A named import of one fails the user's build.
const NEWER_THAN_19_0 = [
  'Activity.*',
  'addTransitionType',
  'browser',
  '[cC]acheSignal',
  'captureOwnerStack',
  'Fragment(Instance|Props)',
  '(Input|Submit)Event(Handler)?',
  'useEffectEvent',
  'ViewTransition.*',
]

export default defineConfig(
  globalIgnores(['storybook-static', 'dist', 'coverage', 'public/mockServiceWorker.js']),
  js.configs.recommended,
  tseslint.configs.strictTypeChecked,
  reactHooks.configs.flat.recommended,
  storybook.configs['flat/recommended'],
  {
    languageOptions: {
      globals: { ...globals.browser, ...globals.node },
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    plugins: { catalog: { rules: { 'import-boundaries': importBoundaries } } },
    rules: {
      'catalog/import-boundaries': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: ['src/**/*.{ts,tsx}', 'stories/**/*usage.tsx'],
    ignores: ['**/*.test.{ts,tsx}'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: `ImportDeclaration[source.value=/^react(-dom)?$/] > ImportSpecifier[imported.name=/^(${NEWER_THAN_19_0.join('|')})$/]`,
          message:
            'React 19.0 lacks this. Use src/lib/use-effect-event.ts for useEffectEvent, and SyntheticEvent for an event’s type.',
        },
      ],
    },
  },
  {
    // The package goes on exporting its old names.
    files: ['src/**/index.ts'],
    rules: { '@typescript-eslint/no-deprecated': 'off' },
  },
  {
    // Redux Toolkit declares these functions as methods, and its docs destructure them.
    files: ['src/stores/{redux-toolkit,rtk-query}/**'],
    rules: { '@typescript-eslint/unbound-method': 'off' },
  },
  {
    // These files are outside tsconfig.json, so there is no type information for them.
    files: ['**/*.js', '**/*.test.{ts,tsx}'],
    extends: [tseslint.configs.disableTypeChecked],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'off' },
  },
)
