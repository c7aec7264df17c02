import { create } from 'zustand';

interface Caret {
  /** Kept when the editor loses the focus. */
  readonly at: number;
  /** True from a keystroke until the user pauses, moves the cursor or leaves the editor. */
  readonly isTyping: boolean;
}

export const useCaret = create<Caret>(() => ({ at: 0, isTyping: false }));
