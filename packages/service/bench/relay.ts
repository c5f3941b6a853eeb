import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';

/** A TCP relay on loopback that holds back all that passes, closes and resets included, by `lag` ms each way. */
export async function startRelay(target: number, lag: number): Promise<{ port: number; close(): void }> {
  const forward = (from: Socket, to: Socket): void => {
    from.on('data', (chunk) => setTimeout(() => to.write(chunk), lag));
    from.on('end', () => setTimeout(() => to.end(), lag));
    from.on('error', () => setTimeout(() => to.destroy(), lag));
  };
  const options = { allowHalfOpen: true, noDelay: true };
  const relay = createServer(options, (near) => {
    const far = connect({ ...options, host: '127.0.0.1', port: target });
    forward(near, far);
    forward(far, near);
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  return { port: (relay.address() as AddressInfo).port, close: () => relay.close() };
}
