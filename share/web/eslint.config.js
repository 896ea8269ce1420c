import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

const markup = ['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({
  property,
  message: "A program's text must stay text: use viewer/dom.ts.",
}));

export default typescript.config(
  js.configs.recommended,
  { files: ['**/*.js'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['**/*.ts'],
    extends: typescript.configs.strictTypeChecked,
    languageOptions: { parserOptions: { projectService: true } },
    rules: { 'no-restricted-properties': ['error', ...markup] },
  },
);
