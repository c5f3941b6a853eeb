import type { ServerResponse } from 'node:http';
import { override } from './override';

/**
 * Makes a response say `Connection: close` if `shouldClose` agrees when its headers are written, even where the
 * handler asks for keep-alive.
 */
export function announceClose(response: ServerResponse, shouldClose: () => boolean): void {
  override(response, 'writeHead', (writeHead) => (...args: unknown[]): ServerResponse => {
    const isClosing = shouldClose();
    if (isClosing) {
      response.shouldKeepAlive = false;
      if (isKeepAlive('connection', response.getHeader('connection')))
        response.setHeader('Connection', 'close');
    }
    return Reflect.apply(writeHead, response, isClosing ? args.map(withClose) : args) as ServerResponse;
  });
}

/** `writeHead` takes its headers as an object, a list of pairs, or a flat list of names and values. */
function withClose(headers: unknown): unknown {
  if (typeof headers !== 'object' || headers === null) return headers;
  if (!Array.isArray(headers)) return Object.fromEntries(Object.entries(headers).map(inFlatList) as never[]);
  return Array.isArray(headers[0]) ? (headers as unknown[][]).map(inFlatList) : inFlatList(headers);
}

function inFlatList(list: readonly unknown[]): unknown[] {
  return list.map((item, index) => (index % 2 === 1 && isKeepAlive(list[index - 1], item) ? 'close' : item));
}

function isKeepAlive(name: unknown, value: unknown): boolean {
  return String(name).toLowerCase() === 'connection' && /keep-alive/i.test(String(value));
}
