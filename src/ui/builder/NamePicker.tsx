import type { ReactElement } from 'react';
import { capitalise } from '../../language/display';
import { type Name, namesOf } from '../../language/names';
import { NOUNS } from '../../language/spelling';
import type { NameKind } from '../../language/vocabulary/word';
import { foldName } from '../../model/catalog';
import { newWord, type Relation, type WordNode } from '../../model/filter';
import { countWords } from '../../state/asking';
import { useWorkspace } from '../../state/workspace-store';
import { LabelChip } from '../kit';
import type { Option } from '../kit/options';
import { Picker } from './Picker';

interface NamePickerProps {
  readonly node: WordNode | Relation;
  readonly kind: NameKind;
  readonly onPick: (name: string) => void;
}

/** One of the user's own labels, projects, goals and so on, each with its number of matches. */
export function NamePicker({ node, kind, onPick }: NamePickerProps): ReactElement {
  const name = node.argument ?? '';
  const color = useWorkspace(({ directory }) =>
    kind === 'label' ? namesOf(kind, directory).get(name)?.color : undefined,
  );
  const noun = NOUNS[kind] ?? kind;
  const optionOf = (entry: Name): Option<string> => ({
    key: foldName(entry.name),
    label: entry.name,
    value: entry.name,
    detail: entry.detail,
    ...(kind === 'label' && { chip: entry.color ?? null }),
  });
  return (
    <Picker
      label={capitalise(noun)}
      text={name || `Choose a ${noun}…`}
      look={name ? 'value' : 'empty'}
      opensFor={[node.id, 'value']}
      selectedKey={foldName(name)}
      options={() => namesOf(kind, useWorkspace.getState().directory).listed().map(optionOf)}
      beyond={(search) =>
        namesOf(kind, useWorkspace.getState().directory).beyondListed(search)?.map(optionOf)
      }
      fromSearch={(typed) => optionOf({ name: typed, detail: 'Use this name, though nothing has it yet' })}
      count={
        node.kind === 'word' ? (names) => countWords(names.map((one) => newWord(node.word, one))) : undefined
      }
      onPick={onPick}
    >
      {name && kind === 'label' ? <LabelChip title={name} color={color} /> : undefined}
    </Picker>
  );
}
