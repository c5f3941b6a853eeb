import { once } from 'node:events';
import { createServer } from 'node:http';
import axios from 'axios';
import { expect, test } from 'vitest';
import { createService } from '../../src/index';
import { start } from '../support/servers';
import { rejectionOf, untilAborted } from '../support/services';

const wrap = (cause) => Promise.reject(new Error('no answer', { cause }));
const byAxios = (url, signal) => axios.get(url, { signal, proxy: false });

test.each([
  ['axios', byAxios],
  ['a client on axios', (url, signal) => byAxios(url, signal).catch(wrap)],
  ['a client on a client on fetch', (url, signal) => fetch(url, { signal }).catch(wrap).catch(wrap)],
])('a stop terminates a service that is waiting for %s', async (_, get) => {
  const server = createServer();
  const url = `http://127.0.0.1:${(await start(server)).address.port}`;
  const service = createService({ run: (signal) => get(url, signal) }).startAsync();
  const [, response] = await once(server, 'request');
  await service.stopAsync().awaitTerminated();
  response.end();
  expect(service.state()).toBe('TERMINATED');
});

test('an error that is its own cause is a failure', async () => {
  const error = new Error('boom');
  error.cause = error;
  const startUp = (signal) => untilAborted(signal).catch(() => Promise.reject(error));
  const service = createService({ startUp }).startAsync().stopAsync();
  expect((await rejectionOf(service.awaitTerminated())).cause).toBe(error);
});
