import {
  type GraphQLFieldConfigMap,
  GraphQLInt,
  GraphQLNonNull,
  GraphQLObjectType,
  GraphQLString,
} from 'graphql';
import type { Edge, Highlight, TextRange } from '../../engine/query';
import { searchedTexts } from '../../engine/search';
import type { Catalog } from '../../model/catalog';
import { nodeFieldsOf } from './fields';
import { listOf } from './leaves';

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

const escaped = (text: string): string => text.replace(/[&<>"']/g, (mark) => ENTITIES[mark] ?? mark);

/** HTML in which the only tags are ours. */
function snippetOf({ text, ranges }: Highlight): string {
  let [snippet, done] = ['', 0];
  for (const [start, end] of ranges) {
    snippet += `${escaped(text.slice(done, start))}<em>${escaped(text.slice(start, end))}</em>`;
    done = end;
  }
  return snippet + escaped(text.slice(done));
}

const TEXT_RANGE = new GraphQLObjectType<TextRange>({
  name: 'TextRange',
  description: 'From one UTF-16 offset up to another.',
  fields: {
    start: { type: new GraphQLNonNull(GraphQLInt), resolve: ([start]) => start },
    end: { type: new GraphQLNonNull(GraphQLInt), resolve: ([, end]) => end },
  },
});

const SNIPPETS = 'Escaped HTML, with each match in `<em>`.';

/** The two fields of an edge that show where a search, or a condition on text, was found. */
export function highlightFields(catalog: Catalog): GraphQLFieldConfigMap<Pick<Edge, 'highlights'>, unknown> {
  const names = new Map(nodeFieldsOf(catalog).map(({ field, name }) => [field?.name, name]));
  const byField = new GraphQLObjectType<readonly Highlight[]>({
    name: 'ItemHighlights',
    description: `${SNIPPETS} A field with no match has an empty list.`,
    fields: Object.fromEntries(
      searchedTexts(catalog).map(({ field }) => [
        names.get(field),
        {
          type: listOf(GraphQLString),
          resolve: (all: readonly Highlight[]) => all.filter((each) => each.field === field).map(snippetOf),
        },
      ]),
    ),
  });
  const one = new GraphQLObjectType<Highlight>({
    name: 'SearchHighlight',
    fields: {
      path: {
        type: listOf(GraphQLString),
        description: 'The name of the field, as a list of one.',
        resolve: ({ field }) => [names.get(field)],
      },
      snippets: { type: listOf(GraphQLString), description: SNIPPETS, resolve: (each) => [snippetOf(each)] },
      text: {
        type: new GraphQLNonNull(GraphQLString),
        description: 'Plain text: a whole title, or else one line around the first match.',
      },
      ranges: { type: listOf(TEXT_RANGE), description: 'The matches in `text`.' },
    },
  });
  return {
    highlights: { type: new GraphQLNonNull(byField), description: 'Where text was found, field by field.' },
    allHighlights: {
      type: listOf(one),
      description: 'The same, as a list of the fields that have a match.',
      resolve: ({ highlights }) => highlights,
    },
  };
}
