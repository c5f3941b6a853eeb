import { packageConfig } from '../../tsup.base';
import { compileKernels } from './scripts/compile-kernels';

export default packageConfig({
  generate: compileKernels,
  nodeVariant: true,
  esmOnlyDependencies: ['@noble/hashes'],
});
