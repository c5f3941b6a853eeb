import { defineConfig } from 'tsup';
import { packageConfig } from '../../tsup.base';
import { compileKernels } from './scripts/compile-kernels';

export default defineConfig(async () => {
  await compileKernels();
  return packageConfig({ nodeVariant: true });
});
