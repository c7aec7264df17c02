import { type RefCallback, useCallback, useState } from 'react';
import type { Editor, Place } from './editor';
import { createPlainEditor } from './plain-editor';

type Create = (parent: HTMLElement, place?: Place) => Editor;

let loaded: Create | undefined;

/** Fetched while the worker starts, so it is mostly there before the page is drawn. */
const loading: Promise<Create | undefined> = import('./create-editor').then(
  ({ createEditor }) => (loaded = createEditor),
  () => undefined,
);

interface Mounted {
  readonly mount: RefCallback<HTMLElement>;
  readonly editor?: Editor;
  /** CodeMirror did not load, so the plain box stays. */
  readonly hasFailed: boolean;
}

/** Puts CodeMirror in an element, or a plain box until that has loaded. */
export function useEditor(): Mounted {
  const [editor, setEditor] = useState<Editor>();
  const [hasFailed, setFailed] = useState(false);
  const mount = useCallback((parent: HTMLElement) => {
    let current: Editor | undefined;
    const show = (next: Editor): void => {
      current = next;
      setEditor(next);
    };
    if (loaded) show(loaded(parent));
    else {
      const plain = createPlainEditor(parent);
      show(plain);
      void loading.then((create) => {
        if (!create) return setFailed(true);
        plain.handOver((place) => {
          if (current !== plain) return;
          plain.destroy();
          show(create(parent, place));
        });
      });
    }
    return () => {
      current?.destroy();
      current = undefined;
    };
  }, []);
  return { mount, editor, hasFailed };
}
