// Runs on each runtime, so it uses nothing but the language and our packages.
import { xxh3_64 } from '@psidium/hashing';
import { replays as cache } from '../../../conformance/cache/replays';
import { replays as collect } from '../../../conformance/collect/replays';
import { replays as graph } from '../../../conformance/graph/replays';
import { replays as hashing } from '../../../conformance/hashing/replays';
import { replays as net } from '../../../conformance/net/replays';
import { smoke } from '../../../conformance/reflect/smoke';
import { replays as service } from '../../../conformance/service/replays';
import { replays as strings } from '../../../conformance/strings/replays';

export const replays = [cache, collect, graph, hashing, net, service, strings].flat();

/** Puts the rows, given by table, to the packages. Returns a line that reports how many it checked, and the faults. */
export async function replayAll(rowsByTable) {
  const faults = [];
  let checked = 0;
  const check = (question, answers) => {
    const [ours, expected] = answers.map((answer) => JSON.stringify(answer));
    if (ours !== expected) faults.push({ question, ours, expected });
    checked++;
  };
  for (const replay of replays) {
    for (const row of rowsByTable[replay.table]) check([replay.table, row], await replay.answers(row));
  }
  check('reflect', smoke());
  return `REPORT ${JSON.stringify({ checked, faults: faults.slice(0, 5), backend: xxh3_64().backend })}`;
}
