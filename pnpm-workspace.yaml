packages:
  - packages/*
  - apps/*

# Lets scripts set environment variables the same way on every system.
shellEmulator: true
