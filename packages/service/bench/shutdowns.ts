import { once } from 'node:events';
import type { BenchTable } from '../../../scripts/bench/case';
import { stopUnderLoad } from './pooled-load';
import type { Contender } from './server';
import { startServer } from './start-server';

const SHUTDOWNS = 20;
const CONTENDERS: readonly Contender[] = [
  'Psidium',
  'server.close()',
  'terminus',
  'http-terminator',
  'close-with-grace',
];

async function measure(contender: Contender, lag: number): Promise<string[]> {
  const total = { sent: 0, lost: 0 };
  const times: number[] = [];
  for (let seed = 1; seed <= SHUTDOWNS; seed++) {
    const { child, port } = await startServer(contender);
    const stop = async (): Promise<void> => {
      const start = performance.now();
      child.kill('SIGTERM');
      await once(child, 'exit');
      times.push(performance.now() - start);
    };
    const { sent, lost } = await stopUnderLoad({ port, lag, seed, stop });
    total.sent += sent;
    total.lost += lost;
  }
  const median = times.sort((a, b) => a - b)[SHUTDOWNS / 2] as number;
  const show = (value: number): string => Math.round(value).toLocaleString('en-US');
  return [show(total.sent), show(total.lost), `${show(median)} ms`, `${show(Math.max(...times))} ms`];
}

export const tables: readonly BenchTable[] = [
  {
    columns: ['Sent', 'Lost', 'Median exit', 'Slowest exit'],
    rows: [0, 2].flatMap((lag) =>
      CONTENDERS.map((contender) => ({
        name: `SIGTERM, ${contender}, ${lag} ms of lag`,
        measure: () => measure(contender, lag),
      })),
    ),
  },
];
