import { scratchProject } from '../support/programs';
import { testShutdowns } from '../support/shutdown-suite';

testShutdowns(() => [[process.execPath], scratchProject()]);
