import type { Options } from 'tsup';
import { packageConfig } from '../../tsup.base';
import { compileKernels } from './scripts/compile-kernels';
import { importKernels } from './scripts/import-kernels';

export default async (): Promise<Options> =>
  packageConfig({
    nodeVariant: true,
    workerdVariant: importKernels(await compileKernels()),
    esmOnlyDependencies: ['@noble/hashes'],
  })();
