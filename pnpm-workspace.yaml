packages:
  - . # so that changesets versions the all-in-one package too
  - packages/*
  - apps/*
  - test

# The tools that test/package.json installs, made visible to every package, to editors and to npx.
publicHoistPattern:
  - '@arethetypeswrong/cli'
  - '@eslint/js'
  - esbuild
  - eslint
  - fast-check
  - playwright-core
  - prettier
  - tsup
  - typescript-eslint

# Lets scripts set environment variables the same way on every system.
shellEmulator: true
