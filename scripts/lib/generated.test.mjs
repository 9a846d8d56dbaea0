import { expect, test } from 'vitest';
import { generatedFiles } from './generated.mjs';
import { readJson } from './paths.mjs';

test.each(Object.entries(generatedFiles()))('%s is up to date', (path, content) => {
  expect(readJson(path), 'Run `npm run generate`').toEqual(content);
});

test('the settings have dotted names, and no reference that VS Code cannot follow', () => {
  const { properties } = generatedFiles()['package.json'].contributes.configuration;
  expect(properties['parsewright.format.width']).toMatchObject({ default: 100, scope: 'resource' });
  expect(properties['parsewright.rules'].additionalProperties.enum).toContain('off');
  expect(properties).not.toHaveProperty(['parsewright.format']);
  expect(JSON.stringify(properties)).not.toContain('$ref');
});
