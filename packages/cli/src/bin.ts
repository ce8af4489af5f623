#!/usr/bin/env node
import { version } from '../package.json';

const args = process.argv.slice(2);

// Scripts ask for the version often, and it needs none of the rest.
if (args.length === 1 && args[0] === '--version') console.log(version);
else void import('./run').then(({ run }) => run(args));
