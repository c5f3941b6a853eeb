// These only emit the event that a signal would. test/example-server.test.ts sends real ones, to child processes.
import cluster from 'node:cluster';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { createService, ServiceManager } from '../../src/index';
import { readinessHandler, livenessHandler, runUntilSignal, stopWithFailure } from '../../src/node/index';
import { gate, Instant, Manual, rejectionOf, settle, useFakeTimers, useReports } from '../support/services';

vi.mock('node:timers', () => ({
  setImmediate,
  setTimeout: (...args) => setTimeout(...args),
  clearTimeout: (timer) => clearTimeout(timer),
}));
vi.mock('node:cluster', () => ({ default: {} }));

useFakeTimers();
const takeReports = useReports();
const boom = new Error('boom');
const countListeners = () => ['SIGTERM', 'SIGINT', 'SIGHUP'].map((name) => process.listenerCount(name));

async function advance(time) {
  await vi.advanceTimersByTimeAsync(time);
  await settle();
}

let exit, listenersBefore;
beforeEach(() => {
  exit = vi.spyOn(process, 'exit').mockImplementation(() => {});
  listenersBefore = countListeners();
});
afterEach(async () => {
  // Another run calls off the last one's deadline.
  await runUntilSignal(new ServiceManager([]).stopAsync());
  await advance(1000);
  exit.mockRestore();
  process.exitCode = undefined;
  expect(countListeners()).toEqual(listenersBefore);
});

/** `api` depends on `db`, is running, and stops only when the test says so. */
function run(options) {
  const [db, api] = [new Instant('db'), new Manual('api')];
  const manager = new ServiceManager([db, { service: api, dependsOn: [db] }]);
  const result = runUntilSignal(manager, options);
  api.notifyStarted();
  return { db, api, manager, result };
}

function readiness(manager, handler = readinessHandler) {
  const writeHead = vi.fn();
  handler(manager)({}, { writeHead, end() {} });
  return writeHead.mock.calls[0][0];
}

describe('a signal', () => {
  test.each(['SIGTERM', 'SIGINT'])(
    "%s stops in order, and leaves the program's exit code alone",
    async (signal) => {
      const { db, api, result } = run();
      process.exitCode = 7;
      process.emit(signal);
      expect([db.state(), api.state()]).toEqual(['RUNNING', 'STOPPING']);
      api.notifyStopped();
      expect(await result).toEqual({ signal, exitCode: 0 });
      expect([db.state(), process.exitCode, exit.mock.calls]).toEqual(['TERMINATED', 7, []]);
    },
  );

  test('turns unready at once, stops after the delay, and only then counts to the deadline', async () => {
    const { api, manager } = run({ delay: 5000, timeout: 2000 });
    expect(readiness(manager)).toBe(200);
    process.emit('SIGTERM');
    await advance(4999);
    expect([readiness(manager), api.state()]).toEqual([503, 'RUNNING']);
    await advance(2000);
    expect([api.state(), exit.mock.calls]).toEqual(['STOPPING', []]);
    await advance(1);
    expect(exit.mock.calls).toEqual([[1]]);
    expect(takeReports()).toEqual([
      [expect.stringMatching(/2000 ms, waiting for api \[STOPPING], db \[RUNNING]$/)],
    ]);
    api.notifyStopped();
  });

  test('during start-up cancels it with no delay', async () => {
    const db = new Manual('db');
    const result = runUntilSignal(new ServiceManager([db]), {
      delay: 5000,
      signals: ['SIGHUP'],
      stopAfter: [db],
    });
    process.emit('SIGHUP');
    expect(db.log).toEqual(['start db', 'cancel db']);
    db.notifyStopped();
    expect(await result).toEqual({ signal: 'SIGHUP', exitCode: 0 });
  });

  test('that repeats within a second is ignored, and a later one forces the exit', async () => {
    const { api } = run();
    process.emit('SIGINT');
    await advance(999);
    process.emit('SIGINT');
    expect(exit).not.toHaveBeenCalled();
    await advance(1);
    process.emit('SIGTERM');
    expect(exit.mock.calls).toEqual([[143]]);
    expect(takeReports()).toEqual([['Received SIGTERM while stopping; exiting now']]);
    api.notifyStopped();
  });

  test('that repeats is still caught after a quick shutdown', async () => {
    const { api, result } = run();
    process.emit('SIGINT');
    api.notifyStopped();
    await result;
    expect(process.listenerCount('SIGINT')).toBe(listenersBefore[1] + 1);
  });
});

describe('a failure', () => {
  test('stops the rest with no delay, is reported once, and sets the exit code', async () => {
    const { db, api, result } = run({ delay: 5000 });
    api.notifyFailed(boom);
    expect(await result).toEqual({ signal: undefined, exitCode: 1 });
    expect([db.state(), process.exitCode]).toEqual(['TERMINATED', 1]);
    expect(takeReports()).toEqual([['api failed', boom]]);
  });

  test('has the deadline too, which is 25 seconds by default', async () => {
    const { db, api, manager } = run();
    manager.addListener({ failure() {} });
    db.notifyFailed(boom);
    await advance(24_999);
    expect(exit).not.toHaveBeenCalled();
    await advance(1);
    expect([exit.mock.calls, takeReports().length]).toEqual([[[1]], 1]);
    api.notifyStopped();
  });

  test('that came before the call still stops the rest', async () => {
    const [a, b] = [new Instant('a'), new Instant('b')];
    const manager = new ServiceManager([a, b]).startAsync();
    a.notifyFailed(boom);
    expect([(await runUntilSignal(manager)).exitCode, b.state()]).toEqual([1, 'TERMINATED']);
    expect(takeReports()).toEqual([['a failed', boom]]);
  });
});

describe('a task that throws', () => {
  function runFailing(shutDown, options) {
    const db = createService({ name: 'db', run: () => Promise.reject(boom), shutDown });
    const manager = new ServiceManager([db]);
    return { db, manager, result: runUntilSignal(manager, options) };
  }

  test('fails the probes and starts the deadline while shutDown hangs, and is printed once', async () => {
    const down = gate();
    const { manager, result } = runFailing(() => down.promise, { timeout: 5000 });
    await settle();
    await settle();
    expect([readiness(manager), readiness(manager, livenessHandler)]).toEqual([503, 503]);
    await advance(4999);
    expect([exit.mock.calls, takeReports()]).toEqual([[], [['db failed, and is still shutting down', boom]]]);
    await advance(1);
    expect([exit.mock.calls, takeReports().length]).toEqual([[[1]], 1]);
    down.open();
    expect((await result).exitCode).toBe(1);
  });

  test('fails from RUNNING, as in Guava, if shutDown is quick', async () => {
    const { db, result } = runFailing(async () => {});
    const failed = vi.fn();
    db.addListener({ failed });
    await result;
    expect([failed.mock.calls, takeReports()]).toEqual([[['RUNNING', boom]], [['db failed', boom]]]);
  });
});

describe('an uncaught error', () => {
  /** As Node raises one, but without the test runner's own handler. */
  function raise(origin, own) {
    const others = process.listeners('uncaughtException');
    process.removeAllListeners('uncaughtException');
    if (own) process.once('uncaughtException', own);
    process.emit('uncaughtExceptionMonitor', boom, origin);
    process.emit('uncaughtException', boom, origin);
    for (const listener of others) process.on('uncaughtException', listener);
  }

  test.each([
    ['uncaughtException', 'an uncaught exception'],
    ['unhandledRejection', 'an unhandled rejection'],
  ])('from %s stops every run in order, with no delay', async (origin, words) => {
    const runs = [run({ delay: 5000 }), run()];
    raise(origin);
    for (const { db, api, result } of runs) {
      expect([db.state(), api.state()]).toEqual(['RUNNING', 'STOPPING']);
      api.notifyStopped();
      expect(await result).toEqual({ signal: undefined, exitCode: 1 });
    }
    expect(takeReports()).toEqual(Array(2).fill([`Stopping after ${words}`, boom]));
  });

  test("is left to the program's own handler, which may stop with a failure", async () => {
    const { api, manager, result } = run();
    raise('uncaughtException', () => {});
    expect(api.state()).toBe('RUNNING');
    stopWithFailure(manager, boom);
    expect(readiness(manager, livenessHandler)).toBe(503);
    api.notifyStopped();
    expect([(await result).exitCode, takeReports()]).toEqual([1, [['Stopping after a failure', boom]]]);
  });
});

describe('once the services have stopped', () => {
  async function stop(options) {
    const { api, result } = run(options);
    process.emit('SIGTERM');
    await advance(1500);
    api.notifyStopped();
    await result;
  }

  test('what is left of the timeout bounds the process', async () => {
    await stop({ timeout: 2000 });
    await advance(499);
    expect(exit).not.toHaveBeenCalled();
    await advance(1);
    expect([exit.mock.calls, takeReports()]).toEqual([
      [[1]],
      [[expect.stringMatching(/held open by \d+ \w/)]],
    ]);
  });

  test.each([{ forceExit: false }, { timeout: Infinity }])('%o leaves it alone', async (options) => {
    await stop(options);
    await advance(1e6);
    expect(exit).not.toHaveBeenCalled();
  });

  test('another run calls the deadline off', async () => {
    await stop();
    const { api, result } = run();
    await advance(1e6);
    expect(exit).not.toHaveBeenCalled();
    api.notifyStopped();
    await result;
  });

  test("a cluster's worker disconnects, but only when it has nothing left to do", async () => {
    // The test runner's own, since it runs each file in a child process.
    const unref = vi.spyOn(process.channel, 'unref').mockImplementation(() => {});
    onTestFinished(() => {
      unref.mockRestore();
      delete cluster.worker;
    });
    cluster.worker = { isConnected: () => true, disconnect: vi.fn() };
    await stop();
    expect(unref).toHaveBeenCalledOnce();
    expect(cluster.worker.disconnect).not.toHaveBeenCalled();
    process.listeners('beforeExit').at(-1)();
    expect(cluster.worker.disconnect).toHaveBeenCalledOnce();
  });
});

describe('a job that finishes', () => {
  test('stops the rest, which may take as long as they need until a signal comes', async () => {
    const saved = gate();
    const store = createService({ shutDown: () => saved.promise });
    const manager = new ServiceManager([store, { service: createService({ run() {} }), dependsOn: [store] }]);
    const result = runUntilSignal(manager, { timeout: 10 });
    await advance(1e6);
    expect([store.state(), exit.mock.calls]).toEqual(['STOPPING', []]);
    saved.open();
    expect([await result, process.exitCode]).toEqual([{ signal: undefined, exitCode: 0 }, undefined]);
  });

  test('does not cut short another in stopAfter, even one that is still starting', async () => {
    const [quick, slow, store] = [new Instant(), new Manual(), new Instant()];
    const result = runUntilSignal(new ServiceManager([quick, slow, store]), { stopAfter: [quick, slow] });
    quick.notifyStopped();
    slow.notifyStarted();
    expect([slow.state(), store.state()]).toEqual(['RUNNING', 'RUNNING']);
    slow.notifyStopped();
    expect(await result).toEqual({ signal: undefined, exitCode: 0 });
  });

  test('is an error if it leaves one in stopAfter unable to run', async () => {
    const [first, slow, second] = [new Instant(), createService({ startUp: settle }), new Instant('second')];
    const manager = new ServiceManager([first, slow, { service: second, dependsOn: [first, slow] }]);
    const result = runUntilSignal(manager, { stopAfter: [second] });
    first.notifyStopped();
    expect([(await result).exitCode, process.exitCode]).toEqual([1, 1]);
    expect(takeReports()).toEqual([['The services stopped before second could run']]);
  });
});

test('resolves when the manager is stopped elsewhere', async () => {
  const manager = new ServiceManager([new Instant()]).startAsync();
  const result = runUntilSignal(manager);
  manager.stopAsync();
  expect(await result).toEqual({ signal: undefined, exitCode: 0 });
});

test('rejects if the manager cannot start, or is none', async () => {
  const db = new Instant('db');
  const manager = new ServiceManager([db, new Instant()]);
  db.stopAsync();
  await expect(runUntilSignal(manager)).rejects.toThrow('got db [TERMINATED]');
  await expect(runUntilSignal(db)).rejects.toThrow('manager must be a ServiceManager');
});

test.each([
  [{ deadline: 1 }, 'ERR_INVALID_TYPE', 'got "deadline"'],
  [{ delay: '5' }, 'ERR_INVALID_TYPE', 'delay must be a number'],
  [{ timeout: NaN }, 'ERR_INVALID_VALUE', 'timeout must be 0 or more'],
  [{ forceExit: 0 }, 'ERR_INVALID_TYPE', 'forceExit must be a boolean'],
  [{ signals: 'SIGTERM' }, 'ERR_INVALID_TYPE', 'signals must be an iterable'],
  [{ signals: ['SIGTERM', 'TERM'] }, 'ERR_INVALID_VALUE', 'can catch, got "TERM"'],
  [{ signals: ['SIGKILL'] }, 'ERR_INVALID_VALUE', 'can catch, got "SIGKILL"'],
  [{ stopAfter: [] }, 'ERR_INVALID_VALUE', 'at least one service'],
  [{ stopAfter: [new Manual()] }, 'ERR_INVALID_VALUE', 'got another at index 0'],
])('refuses bad options, and starts nothing: %#', async (options, code, message) => {
  const db = new Instant();
  const error = await rejectionOf(runUntilSignal(new ServiceManager([db]), options));
  expect([error.code, error.message, db.state()]).toEqual([code, expect.stringContaining(message), 'NEW']);
});
