import { defineConfig } from 'vitest/config';
import { publishedPackages } from './scripts/packages';
import { QuietReporter } from './scripts/quiet-reporter';
import projects from './vitest.workspace';

const FLOOR = { lines: 95, branches: 90 };
const sources = [...publishedPackages(), 'internal'].map((name) => `packages/${name}/src/**`);

export default defineConfig({
  test: {
    projects,
    reporters: [new QuietReporter()],
    coverage: {
      include: sources,
      reporter: ['text', 'html', 'json-summary'],
      skipFull: true,
      thresholds: Object.fromEntries(sources.map((glob) => [glob, FLOOR])),
    },
  },
});
