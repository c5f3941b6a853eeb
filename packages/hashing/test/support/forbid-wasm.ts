// Makes compiling fail as it does under a content security policy without 'wasm-unsafe-eval'.
process.env.PSIDIUM_TEST_PATH = 'plain';

WebAssembly.Module = function () {
  throw new WebAssembly.CompileError('Refused to compile WebAssembly');
};
