import type { TestCase, TestModule, TestModuleState } from 'vitest/node';
import { DefaultReporter } from 'vitest/reporters';

/** Vitest's own report, without a line for each file and test that passes. */
export class QuietReporter extends DefaultReporter {
  protected override printTestCase(state: TestModuleState, test: TestCase): void {
    if (test.result().state === 'failed') super.printTestCase(state, test);
  }

  protected override printTestModule(testModule: TestModule): void {
    if (testModule.state() === 'failed') super.printTestModule(testModule);
  }
}
