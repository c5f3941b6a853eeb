import { once } from 'node:events';
import http2 from 'node:http2';
import https from 'node:https';
import { text } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test } from 'vitest';
import { makeCertificate } from '../../support/certificate';
import { LOOPBACK, start } from '../../support/servers';
import { settle, useReports } from '../../support/services';

const takeReports = useReports();
const { key, cert } = makeCertificate();

describe.each([
  ['http', () => http2.createServer()],
  ['https', () => http2.createSecureServer({ key, cert })],
])('HTTP/2 over %s', (scheme, createServer) => {
  async function setUp(options) {
    const server = createServer();
    const service = await start(server, options);
    const session = http2.connect(`${scheme}://127.0.0.1:${service.address.port}`, { ca: cert });
    onTestFinished(() => session.destroy());
    await Promise.all([
      once(
        session.on('error', () => {}),
        'remoteSettings',
      ),
      once(server, 'session'),
    ]);
    const ask = async () => {
      const stream = session.request().on('error', () => {});
      return { stream, response: (await once(server, 'request'))[1] };
    };
    return { server, service, session, ask };
  }

  test('sends a GOAWAY, and then finishes the stream in flight', async () => {
    const { service, session, ask } = await setUp({ idleGrace: 0 });
    const { stream, response } = await ask();
    service.stopAsync();
    expect((await once(session, 'goaway')).slice(0, 2)).toEqual([0, stream.id]);
    expect(service.state()).toBe('STOPPING');
    response.end('done');
    expect(await text(stream)).toBe('done');
    await service.awaitTerminated();
  });

  test('answers all the streams that come together in the grace, and sends the GOAWAY with them', async () => {
    const { server, service, session } = await setUp({ idleGrace: Infinity });
    server.on('stream', (stream) => (stream.respond(), stream.end('ok')));
    service.stopAsync();
    const answers = await Promise.all(Array.from({ length: 20 }, () => text(session.request())));
    expect([answers, session.closed]).toEqual([Array(20).fill('ok'), true]);
    await service.awaitTerminated();
  });

  test.each(['cancelled', 'gone'])('waits for a handler whose client has %s', async (how) => {
    const { server, service, session, ask } = await setUp({ idleGrace: 0 });
    const { stream, response } = await ask();
    if (how === 'gone') session.destroy();
    else stream.close(http2.constants.NGHTTP2_CANCEL);
    await once(response, 'close');
    service.stopAsync();
    await once(server, 'close');
    await settle();
    expect(service.state()).toBe('STOPPING');
    response.end();
    await service.awaitTerminated();
    expect(service.unfinishedWork).toBe(0);
  });

  test('does not wait for a handler that destroyed its own response', async () => {
    const { service, ask } = await setUp({ idleGrace: 0 });
    (await ask()).response.destroy();
    await service.stopAsync().awaitTerminated();
    expect(service.unfinishedWork).toBe(0);
  });

  test('cuts off a stuck stream at the deadline', async () => {
    const { service, ask } = await setUp({ drainTimeout: 1 });
    await ask();
    await service.stopAsync().awaitTerminated();
    expect(takeReports()).toEqual([['HttpServerService ran out of time, and cut off 1 connection']]);
  });
});

test('an HTTP/1 client of an HTTP/2 server is drained as any other', async () => {
  const server = http2.createSecureServer({ key, cert, allowHTTP1: true });
  const service = await start(server);
  const agent = new https.Agent({ keepAlive: true, ca: cert });
  const call = https.get({ ...LOOPBACK, port: service.address.port, agent });
  const [, response] = await once(server, 'request');
  service.stopAsync();
  response.end('done');
  const [answer] = await once(call, 'response');
  expect([answer.headers.connection, await text(answer)]).toEqual(['close', 'done']);
  await service.awaitTerminated();
});
