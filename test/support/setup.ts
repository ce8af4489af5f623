import fc from 'fast-check';

// One seed, so that a property test that fails does so on every machine.
fc.configureGlobal({ seed: 20261218, numRuns: 200 });
