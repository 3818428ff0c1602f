import { defineConfig } from 'vitest/config';
import main from '../../vitest.config.js';

// Stryker takes no `projects`, and runs the tests once for each mutant, so only the nearest are listed.
export default defineConfig({
  resolve: main.resolve,
  test: {
    include: [
      'packages/core/test/{call,proof,token-destination}.test.ts',
      'packages/sql/test/results/{chunks,cursor}.test.ts',
    ],
  },
});
