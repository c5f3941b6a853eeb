// The process of one case: measures it, and prints the comparisons as JSON.
import { loadBench } from './case';
import { measure } from './measure';

const [packageName = '', caseName] = process.argv.slice(2);
const benchCase = (await loadBench(packageName)).cases.find(({ name }) => name === caseName);
if (!benchCase) throw new Error(`${packageName} has no case named ${String(caseName)}`);
console.log(JSON.stringify(await measure(benchCase)));
