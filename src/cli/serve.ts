import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { codeOf, Failure } from './failure';
import { readFlags } from './flags';
import { staticFiles } from './static-files';
import { printLines } from './terminal';

const HOST = '127.0.0.1';
const DEFAULT_PORT = 4747;
/** Beside the folder of the bundled command. */
const APP_FOLDER = join(dirname(fileURLToPath(import.meta.url)), '..', 'app');

export function portOf(text: string): number | undefined {
  return /^\d+$/.test(text) && Number(text) <= 65_535 ? Number(text) : undefined;
}

function whyNot(port: number, error: unknown): string {
  if (codeOf(error) !== 'EADDRINUSE')
    return `Cannot listen on ${HOST}:${port} (${codeOf(error)}). Try another --port.`;
  return [
    `Port ${port} is already in use. If Listsmith is running there, open http://${HOST}:${port}/.`,
    'Otherwise stop the other program. You can also choose another --port, but a browser keeps',
    'the data of each port apart, so your lists would not show there.',
  ].join('\n');
}

export async function serve(args: readonly string[]): Promise<void> {
  const [first] = args;
  if (first && !first.startsWith('-')) throw new Failure(`Unknown command “${first}”. See listsmith --help.`);
  const flags = readFlags(args, ['port']);
  if (flags.positionals.length > 0)
    throw new Failure(`Unexpected “${flags.positionals[0]}”. See listsmith --help.`);
  const port = flags.value('port', 'a number from 0 to 65535', portOf) ?? DEFAULT_PORT;
  if (!existsSync(join(APP_FOLDER, 'index.html')))
    throw new Failure('The app is not built. Run: npm run build', 1);

  const server = createServer(staticFiles(APP_FOLDER)).listen(port, HOST);
  await once(server, 'listening').catch((error: unknown) => {
    throw new Failure(whyNot(port, error), 1);
  });
  await printLines([`Listsmith is running at http://${HOST}:${(server.address() as AddressInfo).port}/`]);
}
