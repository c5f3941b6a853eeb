import { scratchProject } from '../support/programs';
import { testShutdowns } from '../support/shutdown-suite';

testShutdowns('Node', () => [[process.execPath], scratchProject()]);
