// Imports run one way. Type-only imports count too, since a reader has to follow them.
export default {
  forbidden: [
    { name: 'no-cycle-of-files', severity: 'error', from: {}, to: { circular: true } },
    {
      name: 'no-cycle-of-folders',
      severity: 'error',
      scope: 'folder',
      from: { path: '^packages/[^/]+/src/' },
      to: { circular: true },
    },
    {
      name: 'source-imports-only-itself-and-internal',
      severity: 'error',
      from: { path: '^packages/([^/]+)/src/' },
      to: { pathNot: ['^packages/($1|internal)/src/', 'node_modules'], dependencyTypesNot: ['core'] },
    },
    {
      name: 'only-tests-import-conformance',
      severity: 'error',
      from: { pathNot: ['^conformance/', '(^|/)test/'] },
      to: { path: '^conformance/' },
    },
    {
      name: 'only-tests-import-tests',
      severity: 'error',
      from: { pathNot: '(^|/)test/' },
      to: { path: ['^test/', '^packages/[^/]+/test/'] },
    },
  ],
  options: {
    doNotFollow: { path: ['node_modules', '^packages/[^/]+/dist/'] },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.base.json' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default'] },
  },
};
