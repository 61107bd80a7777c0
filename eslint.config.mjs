import eslint from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const tests = ['**/*spec.ts', '**/testing/**', 'test/**'];

export default defineConfig(
  { ignores: ['dist', '.data', 'coverage', '**/node_modules'] },
  eslint.configs.recommended,
  {
    files: ['{apps,libs,migrations}/**/*.ts'],
    ignores: tests,
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  { files: [...tests, 'jest.config.ts'], extends: [tseslint.configs.recommended] },
  { files: ['**/*.{mjs,cjs}'], rules: { 'no-undef': 'off' } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
);
