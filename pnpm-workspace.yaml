packages:
  - . # so that changesets versions the all-in-one package too
  - packages/*
  - apps/*

# Lets scripts set environment variables the same way on every system.
shellEmulator: true
