// Real processes with real signals, on the built package.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

const PACKAGE = fileURLToPath(new URL('../..', import.meta.url));

/** An empty directory for one test, in which the built package and its development dependencies can be imported. */
export function scratchProject() {
  const dir = mkdtempSync(join(tmpdir(), 'psidium-service-'));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }));
  symlinkSync(join(PACKAGE, 'node_modules'), join(dir, 'node_modules'));
  // As a copy of the package, which may import itself by name.
  for (const name of ['dist', 'package.json'])
    cpSync(join(PACKAGE, name), join(dir, name), { recursive: true });
  return dir;
}

/** `serve` runs a server, whose `store` must outlast it, and prints its port. Its deadline outlasts any test. */
const PRELUDE = `
  import { once } from 'node:events';
  import { createServer } from 'node:http';
  import process from 'node:process';
  import { setTimeout as sleep } from 'node:timers/promises';
  import { createService, Scheduler, ServiceManager } from '@psidium/service';
  import * as node from '@psidium/service/node';
  const { HttpServerService, runUntilSignal } = node;
  const log = (line) => console.log(String(line));
  let http, manager;
  function serve(server, options, runOptions, others = []) {
    server.keepAliveTimeout = 600_000;
    const store = createService({ name: 'store', shutDown: () => log('store closed') });
    http = new HttpServerService(server, { host: '127.0.0.1', port: 0, drainTimeout: 600_000, ...options });
    http.addListener({ running: () => log('port ' + http.address?.port), stopping: () => log('stopping') });
    manager = new ServiceManager([store, { service: http, dependsOn: [store] }, ...others]);
    return runUntilSignal(manager, { timeout: 600_000, ...runOptions });
  }
`;

/** Starts `source` as a module in `dir`. `printed(pattern)` resolves with its match, once the output has one. */
export function startProgram([command, ...args], dir, source) {
  const file = join(dir, 'main.mjs');
  writeFileSync(file, source);
  const child = spawn(command, [...args, file], { cwd: dir, env: { ...process.env, NO_COLOR: '1' } });
  onTestFinished(() => child.kill('SIGKILL'));
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (chunk) => (output[name] += chunk));
  const ended = once(child, 'close').then(([code, signal]) => ({ code: code ?? signal, ...output }));
  async function printed(pattern, name = 'stdout') {
    while (!pattern.test(output[name])) {
      if (!Array.isArray(await Promise.race([once(child[name], 'data'), ended])))
        throw new Error(`It ended without printing ${pattern}:\n${output.stdout}${output.stderr}`);
    }
    return pattern.exec(output[name]);
  }
  const port = async () => Number((await printed(/port (\d+)\n/))[1]);
  return { child, dir, ended, printed, port, stop: () => (child.kill('SIGTERM'), printed(/stopping/)) };
}

export const withPrelude = (source) => PRELUDE + source;

/** A client on a bare socket, which never hangs up first. `closed` resolves with all that it received. */
export async function rawClient(port, request = '') {
  const socket = connect({ host: '127.0.0.1', port }).on('error', () => {});
  onTestFinished(() => socket.destroy());
  let text = '';
  socket.setEncoding('latin1').on('data', (chunk) => (text += chunk));
  const closed = new Promise((resolve) => socket.on('close', () => resolve(text)));
  await once(socket, 'connect');
  await new Promise((resolve) => socket.write(request, resolve));
  async function received(pattern) {
    while (!pattern.test(text) && !socket.destroyed) await Promise.race([once(socket, 'data'), closed]);
    return text;
  }
  return { socket, closed, received };
}
