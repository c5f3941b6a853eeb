import { describe, expect, test, vi } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { AbstractScheduledService, Scheduler } from '../../src/index';
import { gate, rejectionOf, settle, untilAborted, useFakeTimers, useReports } from '../support/services';

useFakeTimers();
const takeReports = useReports();
const boom = new Error('boom');
const sleep = (delay) => new Promise((resolve) => setTimeout(resolve, delay));

function task(scheduler, runOneIteration, methods) {
  const service = new (class Task extends AbstractScheduledService {})();
  return Object.assign(service, { scheduler: () => scheduler, runOneIteration }, methods);
}

/** When each run began, given how long each takes. */
async function startTimes(scheduler, durations) {
  const [origin, times] = [performance.now(), []];
  const service = task(scheduler, () => {
    if (times.push(performance.now() - origin) === durations.length) service.stopAsync();
    return sleep(durations[times.length - 1]);
  }).startAsync();
  await vi.runAllTimersAsync();
  await service.awaitTerminated();
  return times;
}

async function failureOf(service) {
  const error = rejectionOf(service.startAsync().awaitTerminated());
  await vi.runAllTimersAsync();
  return (await error).cause;
}

describe('schedules', () => {
  test('a fixed rate does not drift, and one scheduler serves many services', async () => {
    const scheduler = Scheduler.newFixedRateSchedule(5, 100);
    expect(await startTimes(scheduler, [30, 70, 10, 10])).toEqual([5, 105, 205, 305]);
    expect(await startTimes(scheduler, [1, 1])).toEqual([5, 105]);
  });

  test('after a long run a fixed rate runs once at once, where Guava makes up every missed run', async () => {
    const [first, second, ...rest] = await startTimes(
      Scheduler.newFixedRateSchedule(0, 100),
      [350, 10, 10, 10],
    );
    expect([first, ...rest]).toEqual([0, 400, 500]);
    // A timer of 0 may take a millisecond.
    expect([350, 351]).toContain(second);
  });

  test('a fixed delay counts from the end of each run', async () => {
    expect(await startTimes(Scheduler.newFixedDelaySchedule(5, 100), [30, 250, 10])).toEqual([5, 135, 485]);
  });

  test('a delay may be longer than setTimeout allows', async () => {
    expect(await startTimes(Scheduler.newFixedDelaySchedule(2 ** 32, 1), [1])).toEqual([2 ** 32]);
  });

  test('a custom schedule is asked before each run, and a negative answer means now', async () => {
    const answers = [-5, Promise.resolve(40), 7];
    const scheduler = Scheduler.newCustomSchedule(() => answers.shift());
    expect(await startTimes(scheduler, [10, 10, 10])).toEqual([0, 50, 67]);
  });

  test.each(['performance', 'Date'])(
    'a run waits for a clock that its timer has outrun: %s',
    async (name) => {
      const clock = globalThis[name];
      const origin = performance.now();
      const { now } = performance;
      const elapsed = () => now.call(performance) - origin;
      const spy = vi.spyOn(clock, 'now').mockImplementation(() => elapsed() * 0.99);
      let ranAt;
      const service = task(
        Scheduler.newCustomSchedule(() => 1000),
        () => ((ranAt = clock.now()), service.stopAsync()),
      );
      service.startAsync();
      await vi.runAllTimersAsync();
      spy.mockRestore();
      expect(Math.floor(ranAt)).toBe(1000);
    },
  );

  test("a test's fake timers still drive a schedule when its clock is real", async () => {
    vi.useRealTimers();
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const service = task(Scheduler.newFixedDelaySchedule(3_600_000, 3_600_000), vi.fn()).startAsync();
    await vi.advanceTimersByTimeAsync(7_200_000);
    expect(service.runOneIteration).toHaveBeenCalledTimes(2);
    await service.stopAsync().awaitTerminated();
  });

  test('a stop aborts a custom schedule that is still thinking', async () => {
    const service = task(Scheduler.newCustomSchedule(untilAborted), vi.fn());
    await service.startAsync().awaitRunning();
    await service.stopAsync().awaitTerminated();
    expect(service.runOneIteration).not.toHaveBeenCalled();
  });

  test.each([
    [Scheduler.newCustomSchedule(() => '5'), 'the next delay must be a number, got "5"'],
    [Scheduler.newCustomSchedule(() => NaN), 'the next delay must be 0 or more milliseconds, got NaN'],
    [1000, 'the result of scheduler() must be a Scheduler, got 1000'],
  ])('a bad schedule fails the service, after shutDown: %#', async (scheduler, message) => {
    const service = task(scheduler, vi.fn(), { shutDown: vi.fn() });
    expect((await failureOf(service)).message).toBe(message);
    expect(service.shutDown).toHaveBeenCalledOnce();
  });

  test('they describe themselves', () => {
    expect(String(Scheduler.newFixedDelaySchedule(1, 2))).toBe('after 1 ms, then 2 ms apart');
    expect(String(Scheduler.newCustomSchedule(() => 1, { timeout: 3 }))).toBe('custom, each run within 3 ms');
  });

  test.each([
    [() => Scheduler.newFixedRateSchedule(-1, 1), 'ERR_INVALID_VALUE', 'initialDelay must be 0 or more'],
    [
      () => Scheduler.newFixedRateSchedule(0, 0),
      'ERR_INVALID_VALUE',
      'period must be finite and more than 0',
    ],
    [() => Scheduler.newFixedDelaySchedule(0, Infinity), 'ERR_INVALID_VALUE', 'delay must be finite'],
    [() => Scheduler.newFixedDelaySchedule(1000), 'ERR_INVALID_TYPE', 'delay must be a number'],
    [() => Scheduler.newFixedDelaySchedule(0, 1, { timeout: -1 }), 'ERR_INVALID_VALUE', 'timeout must be'],
    [() => Scheduler.newFixedDelaySchedule(0, 1, { timeOut: 1 }), 'ERR_INVALID_TYPE', 'got "timeOut"'],
    [() => Scheduler.newCustomSchedule(5), 'ERR_INVALID_TYPE', 'nextDelay must be a function'],
    [() => new Scheduler(), 'ERR_INVALID_TYPE', 'use Scheduler.newFixedRateSchedule'],
  ])('refuses %s', expectRefusal);
});

describe('a run', () => {
  const limited = Scheduler.newFixedDelaySchedule(0, 10, { timeout: 50 });

  test('is aborted by a stop, which waits for it before shutDown', async () => {
    const done = gate();
    const service = task(
      limited,
      vi.fn(() => done.promise),
      { shutDown: vi.fn() },
    ).startAsync();
    await vi.advanceTimersByTimeAsync(1);
    service.stopAsync();
    await settle();
    expect(service.runOneIteration.mock.calls[0][0].aborted).toBe(true);
    expect(service.shutDown).not.toHaveBeenCalled();
    done.open();
    await service.awaitTerminated();
    expect(service.shutDown).toHaveBeenCalledOnce();
  });

  test('that throws ends the schedule', async () => {
    const service = task(limited, vi.fn().mockReturnValueOnce().mockRejectedValue(boom));
    expect(await failureOf(service)).toBe(boom);
    expect(service.runOneIteration).toHaveBeenCalledTimes(2);
  });

  test('has a time limit of its own', async () => {
    expect(await startTimes(limited, [49, 49, 49])).toEqual([0, 59, 118]);
  });

  test('is aborted at the limit, which fails the service', async () => {
    const service = task(limited, vi.fn(untilAborted));
    const cause = await failureOf(service);
    expect(cause.message).toBe('timed out after 50 ms, waiting for Task [RUNNING]');
    expect(service.runOneIteration.mock.calls[0][0].reason).toBe(cause);
  });

  test('that ignores the limit is left behind, and what it throws later is reported', async () => {
    const done = gate();
    expect((await failureOf(task(limited, () => done.promise))).name).toBe('ServiceTimeoutError');
    done.fail(boom);
    await settle();
    expect(takeReports()).toEqual([['Task [FAILED] threw after its time limit', boom]]);
  });
});
