import { getEventListeners } from 'node:events';
import { describe, expect, test, vi } from 'vitest';
import { ServiceManager, ServiceTimeoutError } from '../../src/index';
import { Manual, rejectionOf, useFakeTimers } from '../support/services';

useFakeTimers();

describe.each([
  ['awaitRunning', 'notifyStarted', (service) => service],
  ['awaitTerminated', 'notifyStopped', (service) => service],
  ['awaitHealthy', 'notifyStarted', (service) => new ServiceManager([service])],
  ['awaitStopped', 'notifyStopped', (service) => new ServiceManager([service])],
])('%s', (method, notify, wrap) => {
  function setUp() {
    const service = new Manual('db');
    const subject = wrap(service).startAsync();
    return { service, wait: (options) => subject[method](options) };
  }

  test.each([50, 2 ** 31 + 50])('times out after exactly %d ms, naming the service', async (timeout) => {
    const { service, wait } = setUp();
    const onError = vi.fn();
    wait({ timeout }).catch(onError);
    await vi.advanceTimersByTimeAsync(timeout - 1);
    expect(onError).not.toHaveBeenCalled();
    await vi.advanceTimersByTimeAsync(1);
    const [[error]] = onError.mock.calls;
    expect(error).toBeInstanceOf(ServiceTimeoutError);
    expect(error).toMatchObject({
      name: 'ServiceTimeoutError',
      code: 'ERR_INVALID_STATE',
      message: `timed out after ${timeout} ms, waiting for db [STARTING]`,
      services: [service],
    });
  });

  test("rejects with a signal's reason, now or later, and leaves the service alone", async () => {
    const { service, wait } = setUp();
    const controller = new AbortController();
    const waiting = wait({ signal: controller.signal, timeout: 50 });
    controller.abort('enough');
    expect(await rejectionOf(waiting)).toBe('enough');
    expect(await rejectionOf(wait({ signal: controller.signal }))).toBe('enough');
    expect(service.state()).toBe('STARTING');
  });

  test('leaves no timer or listener when it resolves, and needs no time once met', async () => {
    const { service, wait } = setUp();
    const { signal } = new AbortController();
    const waiting = wait({ signal, timeout: 50 });
    service[notify]();
    await waiting;
    await wait({ signal, timeout: 0 });
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  test.each([
    [5000, 'ERR_INVALID_TYPE', 'options must be an object, got 5000'],
    [{ timeout: '5' }, 'ERR_INVALID_TYPE', 'timeout must be a number, got "5"'],
    [{ timeout: -1 }, 'ERR_INVALID_VALUE', 'timeout must be 0 or more milliseconds, got -1'],
    [{ timeout: NaN }, 'ERR_INVALID_VALUE', 'timeout must be 0 or more milliseconds, got NaN'],
    [
      { signal: new AbortController() },
      'ERR_INVALID_TYPE',
      'signal must be an AbortSignal, got an instance of AbortController',
    ],
  ])('refuses %o', async (options, code, message) => {
    expect(await rejectionOf(setUp().wait(options))).toMatchObject({ code, message });
  });
});
