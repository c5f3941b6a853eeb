import { expect, test } from 'vitest';
import { scratchProject, startProgram, withPrelude } from '../support/programs';

test('on real timers, no slot of an aligned schedule runs twice', async () => {
  // 500 runs in all, on periods that seldom fall together.
  const source = `
    await Promise.all([17, 18, 19, 20, 21, 22, 23, 24, 25, 26].map(async (period) => {
      const slots = [];
      const service = createService({
        scheduler: Scheduler.newCustomSchedule(() => period - (Date.now() % period)),
        runOneIteration: () => slots.push(Math.floor(Date.now() / period)) === 50 && service.stopAsync(),
      });
      await service.startAsync().awaitTerminated();
      log(new Set(slots).size);
    }));`;
  const { ended } = startProgram([process.execPath], scratchProject(), withPrelude(source));
  expect((await ended).stdout).toBe('50\n'.repeat(10));
});
