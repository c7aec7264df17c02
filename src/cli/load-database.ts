import { setTimeout as pause } from 'node:timers/promises';
import { type Login, readAddress } from '../couch/address';
import { Couch, type CouchDocument } from '../couch/client';
import { readFeed } from '../couch/feed';
import { CouchProblem, delayAfter } from '../couch/problem';
import { FormatError } from '../formats/format-error';
import { checkItemCount, checkNesting } from '../formats/limits';
import { readMarvinBackup } from '../formats/marvin/backup';
import { isMarvinBackup } from '../formats/marvin/documents';
import { readSyncedDocuments } from '../formats/synced/workspace';
import type { WorkspaceData } from '../model/workspace';
import { Failure } from './failure';
import { report } from './terminal';

interface Contents {
  readonly data: WorkspaceData;
  readonly warnings: readonly string[];
}

const CHANGES_PER_PAGE = 2000;
const MOST_RETRIES = 3;
const LONGEST_WAIT_MS = 60_000;
const WHERE_THE_LOGIN_GOES = 'Give the login in LISTSMITH_USER and LISTSMITH_PASSWORD.';

function loginFor(text: string): Login {
  const { address, user, password } = readAddress(text);
  if (password)
    report(
      'warning',
      `Other users of this computer can see a password in an address. ${WHERE_THE_LOGIN_GOES}`,
    );
  const { LISTSMITH_USER, LISTSMITH_PASSWORD } = process.env;
  return { address, user: user ?? LISTSMITH_USER, password: password ?? LISTSMITH_PASSWORD };
}

/** Throws what waiting would not mend. A server that cannot be reached at all is most often a wrong address. */
async function waitOut(error: unknown, failures: number): Promise<void> {
  if (!(error instanceof CouchProblem) || !error.isPassing || error.kind === 'offline') throw error;
  const delay = delayAfter(failures, error, Math.random);
  if (failures > MOST_RETRIES || delay > LONGEST_WAIT_MS) throw error;
  report('warning', `${error.message} Trying again in ${Math.ceil(delay / 1000)} s.`);
  await pause(delay);
}

async function liveDocumentsOf(couch: Couch): Promise<CouchDocument[]> {
  const documents = new Map<string, CouchDocument>();
  let since: string | undefined;
  for (let failures = 0; ; ) {
    try {
      for await (const { results, lastSeq } of readFeed(couch, since, CHANGES_PER_PAGE)) {
        for (const { id, deleted, doc } of results) {
          if (deleted || id.startsWith('_design/')) documents.delete(id);
          else documents.set(id, doc);
        }
        [since, failures] = [lastSeq, 0];
      }
      return [...documents.values()];
    } catch (error) {
      failures += 1;
      await waitOut(error, failures);
    }
  }
}

function contentsOf(documents: readonly CouchDocument[]): Contents {
  if (documents.length === 0) throw new FormatError('It is empty.');
  const data = readSyncedDocuments(documents);
  if (data) return { data, warnings: [] };
  if (!isMarvinBackup(documents))
    throw new FormatError('It holds neither a Marvin account nor a synced workspace.');
  const account = readMarvinBackup(documents);
  checkNesting(account.data.items);
  return account;
}

/** Reads a CouchDB database whole, with GET requests alone. */
export async function loadDatabase(text: string): Promise<Contents> {
  let name = 'the database';
  try {
    const login = loginFor(text);
    name = login.address;
    const contents = contentsOf(await liveDocumentsOf(new Couch(login)));
    checkItemCount(contents.data.items.length);
    return contents;
  } catch (error) {
    if (error instanceof FormatError) throw new Failure(`Cannot read ${name}. ${error.message}`);
    if (!(error instanceof CouchProblem)) throw error;
    const advice = error.kind === 'login' ? ` ${WHERE_THE_LOGIN_GOES}` : '';
    throw new Failure(`Cannot read ${name}. ${error.message}${advice}`, error.isPassing ? 1 : 2);
  }
}
