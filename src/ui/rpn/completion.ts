import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  closeCompletion,
  completionKeymap,
  currentCompletions,
  pickedCompletion,
  selectedCompletion,
  setSelectedCompletion,
} from '@codemirror/autocomplete';
import { type Extension, Prec } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { complete, type Option } from '../../language/completion/complete';
import { readToken } from '../../language/tokenize';
import type { WordNode } from '../../model/filter';
import { countWords } from '../../state/asking';
import { useClock } from '../../state/clock-store';
import { useWorkspace } from '../../state/workspace-store';
import { colourOf } from './colours';
import { element, withCode } from './dom';
import { stepLabel } from './sync';
import styles from './tooltips.module.css';

interface Offer extends Completion {
  readonly option: Option;
  /** Enter and Tab take it with no arrow key pressed first. */
  readonly isPreselected: boolean;
  readonly count?: () => Promise<number | undefined>;
}

function pick(view: EditorView, offer: Completion): void {
  const { change, cursor } = (offer as Offer).option;
  view.dispatch({
    changes: change,
    selection: { anchor: cursor },
    scrollIntoView: true,
    userEvent: 'input.complete',
    annotations: [pickedCompletion.of(offer), stepLabel.of('the completion')],
  });
}

function source({ state, pos, explicit, view }: CompletionContext): CompletionResult | null {
  if (view?.composing) return null;
  const { directory } = useWorkspace.getState();
  const found = complete(state.doc.toString(), pos, { directory, clock: useClock.getState() });
  if (!found || !(explicit || found.isWanted)) return null;
  const words = found.options.flatMap(({ counted }) => counted ?? []);
  let counts: ReturnType<typeof countWords> | undefined;
  const countOf = async (word: WordNode): Promise<number | undefined> => {
    counts ??= countWords(words);
    return (await counts)[words.indexOf(word)];
  };
  const options = found.options.map((option, index): Offer => {
    const { text, detail, entry, counted } = option;
    return {
      option,
      label: text,
      detail,
      info: () => element('p', '', ...withCode(entry.help)),
      apply: pick,
      isPreselected: index === 0 && (found.isPartial || explicit),
      count: counted && (() => countOf(counted)),
    };
  });
  // An open list is made anew with each keystroke, so that Enter never meets a stale one.
  return { from: found.from, options, filter: false, update: (_result, _from, _to, next) => source(next) };
}

function countCell(offer: Completion): Node | null {
  const { count } = offer as Offer;
  if (!count) return null;
  const cell = element('span', styles.count);
  void count().then((matches) => cell.append(matches?.toLocaleString('en') ?? ''));
  return cell;
}

const onShown = EditorView.updateListener.of(({ view, state, startState }) => {
  // A list that scrolls must be able to take the focus. Tab closes it, so it is no stop on the way.
  view.dom.querySelector('[role="listbox"]:not([tabindex])')?.setAttribute('tabindex', '0');
  const [first] = currentCompletions(state) as readonly Offer[];
  if (first?.isPreselected && first !== currentCompletions(startState)[0]) {
    view.dispatch({ effects: setSelectedCompletion(0) });
  }
});

/** Takes the selected option, if that changes anything. Otherwise the key does what it usually does. */
function accept(view: EditorView): boolean {
  const change = (selectedCompletion(view.state) as Offer | null)?.option.change;
  if (change && change.insert !== view.state.sliceDoc(change.from, change.to) && acceptCompletion(view))
    return true;
  closeCompletion(view);
  return false;
}

export const completion: Extension = [
  autocompletion({
    override: [source],
    defaultKeymap: false,
    selectOnOpen: false,
    icons: false,
    activateOnTypingDelay: 60,
    interactionDelay: 0,
    activateOnCompletion: (offer) => (offer as Offer).option.leadsOn,
    tooltipClass: () => styles.completions ?? '',
    optionClass: ({ label }) => colourOf(readToken(label, 0)) ?? '',
    addToOptions: [{ render: countCell, position: 90 }],
  }),
  onShown,
  Prec.high(
    keymap.of([
      { key: 'Enter', run: accept },
      { key: 'Tab', run: accept },
      ...completionKeymap.filter(({ key }) => key !== 'Enter'),
    ]),
  ),
];
