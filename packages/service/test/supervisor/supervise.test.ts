import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { onUnready, tellUnready } from '../../src/core/unready';
import { createService, supervise } from '../../src/index';
import { gate, Instant, Manual, recorder, rejectionOf, useFakeTimers, useReports } from '../support/services';

useFakeTimers();
const takeReports = useReports();
const boom = new Error('boom');
const fail = () => Promise.reject(boom);
const QUIET = { jitter: 0, onRetry() {} };

async function failureOf(supervisor) {
  const error = rejectionOf(supervisor.awaitTerminated());
  await vi.runAllTimersAsync();
  return (await error).cause;
}

test('replaces a failed service, stays running, and stops the replacement', async () => {
  const log = [];
  const supervisor = supervise(() => new Instant(), { jitter: 0, name: 'feed' });
  supervisor.addListener(recorder(log));
  const first = supervisor.startAsync().current;
  first.notifyFailed(boom);
  await vi.advanceTimersByTimeAsync(100);
  expect([supervisor.current === first, supervisor.current.state(), supervisor.restarts]).toEqual([
    false,
    'RUNNING',
    1,
  ]);
  await supervisor.stopAsync().awaitTerminated();
  expect(supervisor.current.state()).toBe('TERMINATED');
  expect(log).toEqual(['starting', 'running', 'stopping:RUNNING', 'terminated:STOPPING']);
  expect(takeReports()).toEqual([['feed will try again in 100 ms, after failure 1', boom]]);
});

test.each([
  ['startUp', () => createService({ startUp: fail })],
  ['run', () => createService({ run: fail })],
  [
    'makeService',
    () => {
      throw boom;
    },
  ],
])('when %s keeps throwing, doubles the wait up to maxDelay, and fails at maxAttempts', async (_, make) => {
  const [origin, times] = [performance.now(), []];
  const timed = () => (times.push(performance.now() - origin), make());
  const cause = await failureOf(supervise(timed, { ...QUIET, maxDelay: 500 }).startAsync());
  expect(times).toEqual([0, 100, 300, 700, 1200]);
  expect([cause.message, cause.cause]).toEqual(['gave up after 5 attempts: boom', boom]);
});

test('jitter shortens a wait by up to half', async () => {
  const random = vi.spyOn(Math, 'random').mockReturnValueOnce(0).mockReturnValueOnce(0.999);
  onTestFinished(() => random.mockRestore());
  const retries = [];
  const onRetry = (cause, retry) => retries.push([cause, retry]);
  await failureOf(supervise(() => createService({ run: fail }), { maxAttempts: 3, onRetry }).startAsync());
  expect(retries).toEqual([
    [boom, { attempt: 1, delay: 100 }],
    [boom, { attempt: 2, delay: 100 }],
  ]);
});

test('a service that ran for resetAfter clears the count', async () => {
  const supervisor = supervise(() => new Instant(), {
    ...QUIET,
    maxAttempts: 2,
    resetAfter: 1000,
  }).startAsync();
  for (const time of [1100, 1100, 1099]) {
    supervisor.current.notifyFailed(boom);
    await vi.advanceTimersByTimeAsync(time);
  }
  expect(supervisor.state()).toBe('RUNNING');
  supervisor.current.notifyFailed(boom);
  expect((await failureOf(supervisor)).cause).toBe(boom);
});

test('terminates when its service finishes', async () => {
  const supervisor = supervise(() => createService({ run() {} }), { maxAttempts: Infinity });
  await supervisor.startAsync().awaitTerminated();
  expect(supervisor.restarts).toBe(0);
});

describe('a stop', () => {
  test.each([Manual, Instant])('ends a back-off at once: %#', (Kind) => {
    const supervisor = supervise(() => new Kind(), QUIET).startAsync();
    supervisor.current.notifyFailed(boom);
    expect(supervisor.stopAsync().state()).toBe('TERMINATED');
  });

  test('from onRetry or makeService starts nothing more', () => {
    const first = supervise(() => new Instant(), { onRetry: () => first.stopAsync() });
    first.startAsync().current.notifyFailed(boom);
    const second = supervise(() => (second.stopAsync(), new Manual()));
    expect([first.state(), second.startAsync().state(), second.current.log]).toEqual([
      'TERMINATED',
      'TERMINATED',
      [],
    ]);
  });

  test('cancels a start-up, and a failure then is not retried', async () => {
    const supervisor = supervise(() => new Manual('db'))
      .startAsync()
      .stopAsync();
    expect(supervisor.current.log).toEqual(['start db', 'cancel db']);
    supervisor.current.notifyFailed(boom);
    expect(await failureOf(supervisor)).toBe(boom);
  });
});

test('fails, rather than run two at once, if a failed service never shuts down', async () => {
  const down = gate();
  const make = vi.fn(() => createService({ name: 'db', run: fail, shutDown: () => down.promise }));
  const cause = await failureOf(supervise(make, { shutDownTimeout: 500 }).startAsync());
  expect(cause.message).toBe('db had not shut down 500 ms after it failed: boom');
  down.open();
  await vi.runAllTimersAsync();
  expect([make.mock.calls.length, takeReports()]).toEqual([
    1,
    [['db failed, and is still shutting down', boom]],
  ]);
});

test('tells its service, and each later one, that the process is unready', async () => {
  const told = vi.fn();
  const make = () => {
    const service = new Instant();
    onUnready(service, told);
    return service;
  };
  const supervisor = supervise(make, QUIET).startAsync();
  tellUnready(supervisor);
  supervisor.current.notifyFailed(boom);
  await vi.runAllTimersAsync();
  expect(told).toHaveBeenCalledTimes(2);
});

test('reports what onRetry throws, and goes on', async () => {
  await failureOf(
    supervise(() => createService({ run: fail }), { maxAttempts: 2, onRetry: fail }).startAsync(),
  );
  expect(takeReports()).toEqual([['The onRetry of Supervisor threw', boom]]);
});

test('fails without another try if makeService gives no service, or a used one', async () => {
  expect((await failureOf(supervise(async () => new Instant()).startAsync())).message).toMatch(
    'must be a Service',
  );
  const only = new Instant('db');
  const supervisor = supervise(() => only, QUIET).startAsync();
  only.notifyFailed(boom);
  expect((await failureOf(supervisor)).message).toBe('makeService must make a NEW service, got db [FAILED]');
});

test.each([
  [() => supervise(new Instant()), 'ERR_INVALID_TYPE', 'makeService must be a function'],
  [() => supervise(fail, { retries: 1 }), 'ERR_INVALID_TYPE', 'got "retries"'],
  [() => supervise(fail, { maxAttempts: 0 }), 'ERR_INVALID_VALUE', 'maxAttempts must be an integer'],
  [() => supervise(fail, { maxDelay: -1 }), 'ERR_INVALID_VALUE', 'maxDelay must be 0 or more'],
  [() => supervise(fail, { jitter: 2 }), 'ERR_INVALID_VALUE', 'jitter must be from 0 to 1'],
  [() => supervise(fail, { onRetry: 1 }), 'ERR_INVALID_TYPE', 'onRetry must be a function'],
])('refuses %s', expectRefusal);
