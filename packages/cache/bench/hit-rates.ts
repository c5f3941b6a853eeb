import { LRUCache } from 'lru-cache';
import { ours, replayLru, replayOurs } from './contenders';
import { SYNTHETIC, tracesIn } from './workloads';

/** A Markdown table of hit rates, on the traces in a folder or else on the synthetic workloads. */
export function hitRates(folder?: string): string {
  const rows = (folder === undefined ? SYNTHETIC : tracesIn(folder)).map((workload) => {
    const { name, sizes } = workload;
    const keys = workload.keys();
    if (keys.length === 0) throw new Error(`The trace ${name} has no keys`);
    const percent = (hits: number): number => (100 * hits) / keys.length;
    const own = sizes.map((size) => percent(replayOurs(ours(size), keys)));
    const lru = sizes.map((max) => percent(replayLru(new LRUCache<string | number, number>({ max }), keys)));
    return { name, sizes, own, lru };
  });
  const show = (rates: number[]): string => rates.map((rate) => rate.toFixed(1)).join(', ');
  const mean = (rates: number[]): string =>
    (rates.reduce((sum, rate) => sum + rate) / rates.length).toFixed(2);
  return [
    '| Workload | Sizes | Psidium, % | lru-cache, % |\n| --- | --- | --- | --- |',
    ...rows.map(
      ({ name, sizes, own, lru }) => `| ${name} | ${sizes.join(', ')} | ${show(own)} | ${show(lru)} |`,
    ),
    `| Mean | | ${mean(rows.flatMap(({ own }) => own))} | ${mean(rows.flatMap(({ lru }) => lru))} |`,
  ].join('\n');
}
