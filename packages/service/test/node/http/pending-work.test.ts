import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { expectRefusal } from '../../../../../test/support/expect-refusal';
import { rawClient } from '../../support/programs';
import { GET, start } from '../../support/servers';
import { gate, settle, useReports } from '../../support/services';

const takeReports = useReports();
beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }));
afterEach(() => void vi.useRealTimers());

async function setUp(drainTimeout = 10_000) {
  const server = createServer();
  const service = await start(server, { drainTimeout, name: 'api' });
  /** Resolves with the responses to a client that has hung up. */
  async function abandon(request = GET, handle = () => {}, count = 1) {
    const responses = [];
    const asked = gate();
    server.on('request', (_, response) => responses.push(response) === count && asked.open());
    const { socket } = await rawClient(service.address.port, request);
    await asked.promise;
    server.removeAllListeners('request');
    handle(responses[0]);
    const peer = responses[0].req.socket;
    socket.destroy();
    await new Promise((resolve) => peer.on('close', resolve));
    return responses;
  }
  /** Stops, and resolves when only work can be holding the service up. */
  async function stop() {
    service.stopAsync();
    await once(server, 'close');
    await settle();
  }
  const stateAfter = async (time) => (vi.advanceTimersByTime(time), await settle(), service.state());
  return { service, abandon, stop, stateAfter };
}

describe('a handler whose client has left', () => {
  test.each(['end', 'destroy'])('is waited for until it calls %s, even if pipelined', async (method) => {
    const { abandon, stop, stateAfter } = await setUp();
    const responses = await abandon(GET + GET, undefined, 2);
    await stop();
    for (const response of responses) {
      expect(await stateAfter(4000)).toBe('STOPPING');
      response[method]();
    }
    expect([await stateAfter(0), vi.getTimerCount()]).toEqual(['TERMINATED', 0]);
  });

  test('is waited for if that happens during the drain', async () => {
    const { service, abandon, stateAfter } = await setUp();
    const [response] = await abandon(GET, () => service.stopAsync());
    expect(await stateAfter(9999)).toBe('STOPPING');
    response.end();
    await service.awaitTerminated();
  });

  test.each([
    [10_000, 10_000],
    [Infinity, 30_000],
  ])('with a drainTimeout of %d is given up on, aloud, after %d ms', async (drainTimeout, wait) => {
    const { service, abandon, stop, stateAfter } = await setUp(drainTimeout);
    await abandon();
    await stop();
    expect([await stateAfter(wait - 1), await stateAfter(1)]).toEqual(['STOPPING', 'TERMINATED']);
    expect(takeReports()).toEqual([['api ran out of time, and cut off 1 running handler']]);
    expect(service.unfinishedWork).toBe(1);
  });

  test.each([
    ['it left long before', 10_001, undefined],
    ['the handler had destroyed the response', 0, (response) => response.destroy()],
  ])('is not waited for if %s', async (_, time, handle) => {
    const { service, abandon, stop } = await setUp();
    await abandon(GET, handle);
    vi.advanceTimersByTime(time);
    await stop();
    expect(service.state()).toBe('TERMINATED');
  });

  test.each([
    ['a stream', GET, (response) => response.write('a')],
    ['a long poll', GET, (response) => response.req.on('close', () => {})],
    ['a broken upload', 'POST / HTTP/1.1\r\nHost: a\r\nContent-Length: 9\r\n\r\n', undefined],
  ])('has two seconds from then if it is %s', async (_, request, handle) => {
    const { abandon, stop, stateAfter } = await setUp();
    await abandon(request, handle);
    vi.advanceTimersByTime(500);
    await stop();
    expect([await stateAfter(1499), await stateAfter(1)]).toEqual(['STOPPING', 'TERMINATED']);
  });
});

describe('track', () => {
  test('holds up a stop, also for work that the work tracks', async () => {
    const { service, stop, stateAfter } = await setUp();
    const [first, second] = [gate(), gate()];
    expect(service.track(first.promise)).toBe(first.promise);
    service.track(first.promise.then(() => void service.track(second.promise)));
    await stop();
    first.open();
    expect(await stateAfter(9999)).toBe('STOPPING');
    second.open();
    expect([await stateAfter(0), service.unfinishedWork]).toEqual(['TERMINATED', 0]);
  });

  test('reports a rejection, work that is cut off, and work that comes too late', async () => {
    const { service, stop, stateAfter } = await setUp();
    const boom = new Error('boom');
    for (const work of [Promise.reject(boom), gate().promise, gate().promise]) service.track(work);
    await stop();
    expect(await stateAfter(10_000)).toBe('TERMINATED');
    service.track(gate().promise);
    expect(takeReports()).toEqual([
      ['Work that api tracked failed', boom],
      ['api ran out of time, and cut off 2 tracked promises'],
      ['api has stopped, and cannot wait for the work that it was given'],
    ]);
    expect(service.unfinishedWork).toBe(3);
  });

  test('refuses a function that was not called', async () => {
    const { service } = await setUp();
    expectRefusal(() => service.track(async () => {}), 'ERR_INVALID_TYPE', 'promise must be a promise');
  });
});
