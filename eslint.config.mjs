import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** A layer may import only from the layers after it. */
const LAYERS = [
  'editor',
  'preview',
  'cli',
  'service',
  'check',
  'plot',
  'render',
  'solver',
  'problem',
  'equation',
  'outline',
  'document',
  'latex',
  'algebra',
];

const layerRules = LAYERS.map((layer, index) => ({
  files: [`extension/${layer}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        paths: layer === 'editor' ? [] : [{ name: 'vscode', message: 'Only extension/editor imports vscode.' }],
        patterns: LAYERS.slice(0, index).map((above) => ({
          regex: `^(\\.\\./)+${above}/`,
          message: `${layer}/ lies below ${above}/, and imports point down only.`,
        })),
      },
    ],
  },
}));

export default defineConfig(
  { ignores: ['dist', 'out', '**/node_modules', '.vscode-test*'] },
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: globals.node } },
  {
    files: ['extension/**/*.ts', 'scripts/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
  },
  { files: ['test/**'], languageOptions: { globals: { ...globals.mocha, ...globals.browser } } },
  layerRules,
);
