// Type-checks each TypeScript block of the manual, and runs it against the built packages. A line that ends in
// `// => value` is asserted to have that value.
import { describe, expect, test } from 'vitest';
import { examplesIn, manualPages, toProgram } from './support/examples';
import { runModule } from './support/run-node';
import { typeErrors } from './support/type-errors';

describe.each(manualPages())('%s', (file) => {
  const examples = examplesIn(file);

  test('its examples compile', () => {
    const sources = Object.fromEntries(
      examples.map((example, index) => [`example-${index + 1}.mts`, example]),
    );
    expect(examples).not.toEqual([]);
    expect(typeErrors(sources, { libs: ['esnext', 'dom'], types: ['node'], skipLibCheck: true })).toBe('');
  });

  test.each(examples.map((example, index) => [index + 1, example]))(
    'example %d shows the right values',
    (_, example) => {
      const { code, checks } = toProgram(example);
      expect(runModule(code).match(/^checked$/gm)).toHaveLength(checks);
    },
  );
});
