import type { ReactElement } from 'react';
import { type Outlook, resolvedDate } from '../../language/describe-value';
import { negated } from '../../language/edits';
import { withLayout } from '../../language/layout';
import { isNegated } from '../../language/meaning';
import { resultType } from '../../language/operators';
import { choicesOf, resolveWord } from '../../language/vocabulary';
import type { ConditionWord } from '../../language/vocabulary/word';
import { type FilterNode, isTerm, type Term, type WordNode } from '../../model/filter';
import { newNodeId } from '../../model/ids';
import { useWorkspace } from '../../state/workspace-store';
import { Argument } from './Argument';
import { change } from './actions';
import { requestFocus } from './builder-store';
import {
  calculationChoices,
  commonChoices,
  conditionChoices,
  keyOf,
  nameChoices,
  titleChoice,
} from './choices';
import styles from './controls.module.css';
import { bodyOf } from './lines';
import { NotChip } from './NotChip';
import { Picker } from './Picker';
import { asOperand, compared, intendedType, isCalculation, wordNode } from './terms';
import { focusWhatIsToType, Value, valueName, withOperand } from './Value';
import { siblingChoices, type Test, testChoices, verbChoices } from './verbs';

interface RowProps<Node = Term> {
  readonly row: Node;
  readonly outlook: Outlook;
}

/** Another node in the row's place, negated and muted as the row was. */
function inPlaceOf<Node extends FilterNode>(row: Term, node: Node): Node {
  const { negations, muted, layout } = row;
  return withLayout(
    { ...node, ...(negations && { negations }), ...(muted && { muted }) },
    { notGaps: layout?.notGaps },
  );
}

const withSign = <Node extends FilterNode>(node: Node, not: boolean): Node =>
  isNegated(node) === not ? node : negated(node);

/** The value that a row tests: the left side of its comparison, or all of it. */
function subjectOf(row: Term): Term {
  return row.kind === 'operation' && !isCalculation(row) ? (row.operands[0] ?? row) : row;
}

function withSubject(row: Term, subject: Term): Term {
  return row.kind === 'operation' && !isCalculation(row)
    ? withOperand(row, 0, subject)
    : inPlaceOf(row, subject);
}

function SubjectPicker({ row, outlook, text }: RowProps & { readonly text?: string }): ReactElement {
  const subject = subjectOf(row);
  const sums = (): ReturnType<typeof conditionChoices> =>
    calculationChoices(subject, outlook.catalog, () => true).map((sum) => ({
      ...sum,
      value: withSubject(row, sum.value),
    }));

  function pick(picked: FilterNode): void {
    // "Is not set" is a verb, and must not turn into a "Not" before a comparison.
    const keepsSign = picked.kind === row.kind;
    if (!change(row, inPlaceOf(keepsSign ? row : { ...row, negations: 0 }, picked))) return;
    const body = picked.kind === 'equivalence' ? picked.sides[0] : bodyOf(picked);
    if (isTerm(picked)) focusWhatIsToType(picked, row.id);
    else if (picked.kind === 'relation' && picked.argument === '') requestFocus(row.id, 'value');
    else if (body) requestFocus(body === picked ? row.id : body.id, 'add');
  }

  return (
    <Picker
      label="Condition"
      text={text ?? 'Choose one…'}
      look={text ? 'word' : 'empty'}
      opensFor={[row.id, 'subject']}
      selectedKey={subject.kind === 'word' ? keyOf(subject) : undefined}
      options={() => [
        ...conditionChoices(row, outlook),
        ...sums(),
        ...commonChoices(),
        ...nameChoices(useWorkspace.getState().directory),
      ]}
      beyond={(search) => {
        const found = nameChoices(useWorkspace.getState().directory, search);
        return found.length > 0 ? found : undefined;
      }}
      fromSearch={titleChoice}
      onPick={pick}
    />
  );
}

function ConditionTail({
  row,
  outlook,
  word,
}: RowProps<WordNode> & { readonly word: ConditionWord }): ReactElement {
  const verb = word.row.verbs[Number(isNegated(row))] ?? '';
  const argument = row.word === 'field:' ? undefined : word.form?.argument;
  function become(next: ConditionWord, not: boolean): void {
    const node = next === word ? row : inPlaceOf(row, wordNode(next, outlook, row));
    if (change(row, withSign(node, not)) && next !== word) focusWhatIsToType(node, row.id);
  }
  return (
    <>
      <Picker
        label="Test"
        text={verb}
        selectedKey={verb}
        options={() => verbChoices(word)}
        onPick={(picked) => become(picked.word, picked.not)}
      />
      {argument && (
        <Argument node={row} kind={argument} onChange={(node, inputId) => change(row, node, inputId)} />
      )}
      {word.row.choice && (
        <Picker
          label="Value"
          text={word.row.choice}
          look="value"
          selectedKey={word.word}
          options={() => siblingChoices(word)}
          onPick={(picked) => become(picked, isNegated(row))}
        />
      )}
    </>
  );
}

function ComparisonTail({ row, outlook }: RowProps): ReactElement {
  const subject = subjectOf(row);
  const comparison = row.kind === 'operation' && subject !== row ? row : undefined;
  const right = comparison?.operands[1];
  const type = intendedType(subject, outlook.catalog);
  const current: Test = comparison?.operator ?? (isNegated(row) ? 'absent' : 'present');
  const tests = testChoices(type);
  const date =
    right &&
    !(right.kind === 'word' && ['<day>', '<moment>'].includes(right.word)) &&
    resolvedDate(right, outlook, type === 'day');

  function pick(test: Test): void {
    const unsigned = { ...row, negations: 0 };
    if (test === 'present' || test === 'absent') {
      change(
        row,
        withSign(comparison ? inPlaceOf(unsigned, asOperand(subject, row.id)) : row, test === 'absent'),
      );
    } else if (comparison) change(row, { ...comparison, operator: test });
    else change(row, inPlaceOf(unsigned, compared(asOperand(row, newNodeId()), outlook.catalog, test)));
  }

  return (
    <>
      <Picker
        label="Test"
        text={tests.find(({ key }) => key === current)?.label ?? current}
        selectedKey={current}
        options={() => tests}
        onPick={pick}
      />
      {comparison && right && (
        <Value
          term={right}
          outlook={outlook}
          preferred={type}
          choices={current === '==' || current === '!=' ? choicesOf(subject, outlook.catalog) : undefined}
          fits={(other) => resultType(comparison.operator, type, other) !== undefined}
          onChange={(value, inputId) => change(row, withOperand(comparison, 1, value), inputId)}
        />
      )}
      {date && <span className={styles.aside}>{date}</span>}
    </>
  );
}

/** The controls of one row: what it is about, what it asks, and of which value. */
export function TermControls({ row, outlook }: RowProps): ReactElement {
  const word = row.kind === 'word' ? resolveWord(row, outlook.catalog) : undefined;
  const condition = word?.kind === 'condition' ? word : undefined;
  const subject = subjectOf(row);
  const isField = subject.kind === 'word' && resolveWord(subject, outlook.catalog)?.kind !== 'constant';
  return (
    <>
      <NotChip node={row} saidInVerb={subject === row && row.kind !== 'blank'} />
      {isField || row.kind === 'blank' ? (
        <SubjectPicker
          row={row}
          outlook={outlook}
          text={condition?.row.subject ?? (isField ? valueName(subject, outlook) : undefined)}
        />
      ) : (
        <Value
          term={subject}
          outlook={outlook}
          preferred={intendedType(subject, outlook.catalog)}
          fits={() => true}
          onChange={(value, inputId) => change(row, withSubject(row, value), inputId)}
        />
      )}
      {condition && row.kind === 'word' && <ConditionTail row={row} outlook={outlook} word={condition} />}
      {!condition && row.kind !== 'blank' && <ComparisonTail row={row} outlook={outlook} />}
    </>
  );
}
