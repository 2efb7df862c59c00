import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'
import noImportCycles from './tools/eslint/no-import-cycles.js'

/** From the bottom up. A folder of src/ imports only from layers before its own. */
const LAYERS = [
  ['util', 'java-regex'],
  ['workspace'],
  ['xml'],
  ['report'],
  ['sources'],
  ['filter'],
  ['build-files'],
  ['hooks'],
  ['analysis'],
  ['audit'],
  ['change'],
  ['baseline'],
  ['review'],
  ['render'],
  ['github', 'page'],
  ['cli'],
]

function restricted(group) {
  const message = 'Imports point one way: see docs/architecture.md.'
  return { 'no-restricted-imports': ['error', { patterns: [{ group, message }] }] }
}

function importsOf(folder, sameOrAbove) {
  const others = sameOrAbove.filter((other) => other !== folder)
  const paths = others.flatMap((other) => ['..', '../..', '../../..'].map((up) => `${up}/${other}/*`))
  return {
    files: [`src/${folder}/**/*.ts`],
    rules: restricted([...paths, ...(folder === 'github' ? [] : ['@actions/*'])]),
  }
}

export default defineConfig(
  { ignores: ['dist', '.cache', '.stryker-tmp'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { curly: ['error', 'multi-line'] } },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { 'no-import-cycles': noImportCycles } } },
    rules: {
      'local/no-import-cycles': 'error',
      'no-nested-ternary': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    },
  },
  LAYERS.flatMap((folders, index) => folders.map((folder) => importsOf(folder, LAYERS.slice(index).flat()))),
  { files: ['src/page/*.ts'], languageOptions: { globals: globals.browser } },
  { files: ['src/cli.ts'], rules: restricted(['@actions/*', './github/*']) },
)
