#!/usr/bin/env node
import { version } from '../../package.json';
import { withoutLogins } from './addresses';
import { codeOf, Failure } from './failure';
import { printLines, report } from './terminal';

async function main(args: readonly string[]): Promise<void> {
  const flags = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  if (flags.includes('--help') || flags.includes('-h')) return printLines([(await import('./help')).HELP]);
  if (flags.includes('--version')) return printLines([version]);
  if (args[0] === 'query') return (await import('./query')).query(args.slice(1));
  if (args[0] === 'translate') return (await import('./translate')).translate(args.slice(1));
  if (args[0] === 'graphql') return (await import('./graphql')).graphql(args.slice(1));
  if (args[0] === 'schema') return (await import('./schema')).schema(args.slice(1));
  return (await import('./serve')).serve(args);
}

process.stdout.on('error', (error) => {
  // A reader such as `head` that has seen enough is no failure.
  if (codeOf(error) === 'EPIPE') process.exit(0);
  report('error', `Cannot write the output: ${error.message}`);
  process.exit(1);
});
process.stderr.on('error', (error) => {
  if (codeOf(error) !== 'EPIPE') throw error;
});

// Not awaited: the bundle's other chunks import from this one, and would wait for it for ever.
main(process.argv.slice(2)).catch((error: unknown) => {
  if (!(error instanceof Failure)) throw error;
  report('error', withoutLogins(error.message, process.argv));
  process.exitCode = error.status;
});
