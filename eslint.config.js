import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';

const TESTS = ['**/test/**'];
const ASSEMBLY = ['packages/*/assembly/**'];

export default defineConfig(
  globalIgnores(['**/dist/', '**/*.generated.ts', 'coverage/', 'api/']),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
    },
  },
  {
    files: ['**/*.ts'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['**/*.ts'],
    ignores: [...TESTS, ...ASSEMBLY],
    extends: [tseslint.configs.strictTypeCheckedOnly],
    languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreVoidReturningFunctions: true }],
      '@typescript-eslint/no-unnecessary-condition': ['error', { allowConstantLoopConditions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    // Published code runs in browsers and workerd too.
    files: ['packages/*/src/**/*.ts'],
    ignores: ['**/*.node.ts', 'packages/*/src/node/**'],
    rules: {
      'no-restricted-globals': ['error', 'Buffer', 'process', 'require', 'window', 'document'],
      'no-restricted-imports': ['error', { patterns: ['node:*'] }],
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'ClassBody:has(CallExpression[callee.property.name="freeze"] > ThisExpression.arguments) > ' +
            'PropertyDefinition[key.type="PrivateIdentifier"][readonly=false][static=false]',
          message:
            "React Native's Babel preset lets Object.freeze reach a #private field: keep it in an object.",
        },
      ],
    },
  },
  {
    // In AssemblyScript a 64-bit literal is exact.
    files: ASSEMBLY,
    rules: { 'no-loss-of-precision': 'off' },
  },
);
