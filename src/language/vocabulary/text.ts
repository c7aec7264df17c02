import type { TextReader } from '../context';
import { condition, type Entry, inTopic, textField } from './declare';
import { type Evidence, quoted } from './evidence';
import type { ConditionWord } from './word';

export const title: TextReader = (item) => item.title;
export const note: TextReader = (item) => item.note ?? '';

function excerpt(name: string, read: TextReader, seeks = false): Evidence {
  return ({ item }, { text }) =>
    /\S/.test(read(item)) ? quoted(read(item), seeks ? text : '') : `It has no ${name}`;
}

/** `title:`, `Title:`, `title0:`, `Title0:` and `title/…/`, or the same for the note. */
function searchWords(
  name: string,
  subject: string,
  read: TextReader,
  sample: string,
): Entry<ConditionWord>[] {
  const searches = [false, true].flatMap((atStart) =>
    [true, false].map((ignoreCase) => {
      const prefix = `${ignoreCase ? name : subject}${atStart ? '0' : ''}:`;
      const exactly = ignoreCase ? '' : ' (same case)';
      const [does, doesNot] = atStart ? ['starts with', 'start with'] : ['contains', 'contain'];
      return condition({
        word: prefix,
        form: { prefix, argument: 'text' },
        label: `${subject} ${does}${exactly}`,
        help: `The ${name} ${does} the text, ${ignoreCase ? 'in any' : 'in the same'} letter case. Accents count.`,
        ...(!atStart && { ourChoice: 'The text can be part of a word.' }),
        keywords: 'search find text',
        example: prefix + sample,
        row: { subject, verbs: [does + exactly, `does not ${doesNot}${exactly}`] },
        says: `with {}${exactly} ${atStart ? 'at the start of' : 'in'} the ${name}`,
        evidence: excerpt(name, read, !atStart),
        match: (context, { text }) => context.containing(read, text, { ignoreCase, atStart }),
      });
    }),
  );
  const regex = condition({
    word: `${name}/`,
    form: { prefix: name, argument: 'regex' },
    label: `${subject} matches a regex`,
    help: `The ${name} matches the regular expression. Flags, such as \`i\`, follow the last slash.`,
    keywords: 'pattern regular expression',
    example: `${name}/^(call|ask)/i`,
    row: { subject, verbs: ['matches', 'does not match'] },
    says: `with a ${name} matching {}`,
    regexTarget: read,
    evidence: excerpt(name, read),
    match: (context, { text, flags }) => context.matching(read, text, flags),
  });
  return [...searches, regex];
}

export const text = inTopic('Text', [
  ...searchWords('title', 'Title', title, 'Book'),
  ...searchWords('note', 'Note', note, 'Ask'),
  condition({
    word: 'hasNote',
    label: 'Has a note',
    help: 'The note holds more than white space.',
    keywords: 'description',
    row: { subject: 'Note', verbs: ['is not empty', 'is empty'] },
    says: 'with a note',
    evidence: excerpt('note', note),
    test: (item) => /\S/.test(note(item)),
  }),
  textField({
    word: 'title',
    label: 'Title',
    help: 'The title, as text to compare.',
    keywords: 'name',
    example: 'title "?" endsWith',
    beyondMarvin: true,
    read: title,
    soleText: title,
  }),
  textField({
    word: 'note',
    label: 'Note',
    help: 'The note, as text to compare. No note is empty text.',
    keywords: 'description',
    example: 'note lower "ask" contains',
    beyondMarvin: true,
    read: note,
    soleText: note,
  }),
  textField({
    word: 'comments',
    label: 'Comments',
    help: 'The text of its comments. A comparison holds when any one passes.',
    example: 'comments "thanks" contains',
    beyondMarvin: true,
    several: true,
    read: (item) => item.comments?.map((comment) => comment.text),
  }),
]);
