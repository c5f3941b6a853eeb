packages:
  - packages/*

# Lets any script set up a fresh clone by itself.
verifyDepsBeforeRun: install

# esbuild's binary arrives as an optional dependency, so its install script has nothing to do.
ignoredBuiltDependencies:
  - esbuild
