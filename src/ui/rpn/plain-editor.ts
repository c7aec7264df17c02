import { applyChange } from '../../language/diagnostic';
import { formatting } from '../../language/format';
import { replaceText, typeText, useFilter } from '../../state/filter-store';
import { setOptions } from '../../state/lists';
import { showToast } from '../kit';
import { useCaret } from './caret-store';
import { CANNOT_FORMAT, type Editor, PLACEHOLDER, type Place } from './editor';
import styles from './editor.module.css';

interface PlainEditor extends Editor {
  /** Calls back as soon as another editor can take over: not in the middle of composing a character. */
  handOver(next: (place: Place) => void): void;
}

const currentText = (): string => useFilter.getState().text;

function format(): void {
  const changes = formatting(currentText());
  if (changes) replaceText(changes.reduceRight(applyChange, currentText()), 'formatting');
  else showToast(CANNOT_FORMAT);
}

function createBox(): HTMLTextAreaElement {
  return Object.assign(document.createElement('textarea'), {
    className: styles.plain,
    ariaLabel: 'RPN filter',
    placeholder: PLACEHOLDER,
    spellcheck: false,
    autocapitalize: 'off',
    autocorrect: false,
    value: currentText(),
  });
}

function placeIn(box: HTMLTextAreaElement): Place {
  const { selectionStart: from, selectionEnd: to } = box;
  const [anchor, head] = box.selectionDirection === 'backward' ? [to, from] : [from, to];
  return { anchor, head, hasFocus: document.activeElement === box };
}

/** A text box that edits the filter, so that neither rows nor typing wait for CodeMirror to load. */
export function createPlainEditor(parent: HTMLElement): PlainEditor {
  const box = parent.appendChild(createBox());
  let isComposing = false;
  const tellCaret = (): void => useCaret.setState({ at: placeIn(box).head });
  const stopFollowing = useFilter.subscribe(({ text, origin }) => {
    if (origin === 'rpn' || text === box.value) return;
    box.value = text;
    tellCaret();
  });
  box.addEventListener('input', () => {
    typeText(box.value);
    tellCaret();
  });
  box.addEventListener('selectionchange', tellCaret);
  box.addEventListener('compositionstart', () => (isComposing = true));
  box.addEventListener('compositionend', () => (isComposing = false));
  tellCaret();

  return {
    text: currentText,
    format,
    applyFix(fix) {
      if ('show' in fix) setOptions({ [fix.show]: 'include' });
      else replaceText(applyChange(currentText(), fix.change), 'the fix');
      box.focus();
    },
    reveal({ from, to }) {
      box.setSelectionRange(from, to);
      box.focus();
    },
    markProblems({ shown }) {
      box.ariaInvalid = String(shown.some(({ severity }) => severity === 'error'));
    },
    handOver(next) {
      const go = (): void => next(placeIn(box));
      // Some browsers send the composed text only after the event.
      if (isComposing) box.addEventListener('compositionend', () => setTimeout(go), { once: true });
      else go();
    },
    destroy() {
      stopFollowing();
      box.remove();
    },
  };
}
