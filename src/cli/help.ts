import { DIALECT_NAMES } from './dialect-flags';

export const HELP = `Listsmith builds smart lists: filters over your tasks, in Amazing Marvin's language.

Usage
  listsmith [--port N]            Serve the app on 127.0.0.1, by default on port 4747
  listsmith query FILE [options]  Print the items of one or more files that pass a filter
  listsmith query URL [options]   The same for a CouchDB database: Marvin's, or a synced workspace
  listsmith translate [FILE|URL] --from DIALECT --to DIALECT --filter=TEXT
                                  Print a filter in another tool's language
  listsmith graphql FILE|URL --query TEXT | --port N
                                  Answer a GraphQL query, or serve GraphQL on 127.0.0.1
  listsmith schema graphql|json-schema|mapping|fields [FILE|URL]
                                  Print a schema, with the file's custom fields
  listsmith --help | --version

Options of query and translate
  --filter=TEXT                   A filter in RPN; with none, everything passes
  --from DIALECT                  The filter's language; default: rpn
  --list NAME                     A smart list saved in the file, with its sort and limit
  --format table|ids|json|csv     Of query; default: table
  --completed hide|include|only   Default: the list's, or hide
  --archived hide|include|only    Default: the list's, or hide
  --now 2026-03-18T10:30          Default: this moment, in this process's time zone
  --selected-date 2026-04-06      The day behind selectedDate; default: today
  --week-start sunday             Any weekday; default: the file's, or monday

Options of graphql, beside --completed, --archived, --now, --selected-date and --week-start
  --query TEXT                    Print the answer as JSON
  --variables JSON                The query's variables
  --operation NAME                Which of the query's operations to run
  --port N                        Serve, read-only; 0 takes any free port

Schemas
  graphql                         The GraphQL API, as SDL
  json-schema                     The workspace file, as JSON Schema
  mapping                         An OpenSearch index for the rows of query --format json
  fields [--format table|json]    Each field with its type and operators; default: table

Dialects
  ${DIALECT_NAMES.join(', ')}

Options for what a file does not say
  --date-order day-first|month-first
                                  How to read 03/04/2026; needed when no date shows it
  --column HEADING=ROLE           Correct a column, as in Frist=dueDate; may be repeated
  --rows tasks|contacts           What a table's rows are
  --done-status NAME              A status that means done; may be repeated
  --sheet NAME                    The sheet of an xlsx file
  --encoding windows-1250         The code page of text that is not Unicode

Environment
  LISTSMITH_USER, LISTSMITH_PASSWORD
                                  The login for a database

Example
  listsmith query backup.json.lzma --filter='@quick @easy || dueDate today <= &&'

Warnings go to standard error. A bad filter, file, login or option exits with status 2,
and a server that fails or cannot be reached with status 1.`;
