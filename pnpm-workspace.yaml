packages:
  - packages/*

# Links the packages into the root for its tests and examples. A `workspace:` dependency would do the same, but npm
# could then not install the root from git.
publicHoistPattern:
  - '@psidium/*'
  - '!@psidium/internal'

# Lets any script set up a fresh clone by itself.
verifyDepsBeforeRun: install

# That set-up would otherwise push a script's own output off the screen.
loglevel: warn

# esbuild's binary arrives as an optional dependency, so its install script has nothing to do.
ignoredBuiltDependencies:
  - esbuild
