/** `pw-make-editable`: an edit was tried on locked text. Unlock it in the listener to let it through. */
export class PwMakeEditableEvent extends Event {
  constructor() {
    super('pw-make-editable', { cancelable: true });
  }
}

/** `pw-navigate`: the caret has jumped, as by Go to Line or Find. */
export class PwNavigateEvent extends Event {
  readonly offset: number;

  constructor(offset: number) {
    super('pw-navigate');
    this.offset = offset;
  }
}

/** `pw-character-typed`: the user has typed a character. */
export class PwCharacterTypedEvent extends Event {
  /** Where the character starts. */
  readonly offset: number;
  /** One grapheme. */
  readonly character: string;

  constructor(offset: number, character: string) {
    super('pw-character-typed');
    this.offset = offset;
    this.character = character;
  }
}

/** `pw-selection-change`: the caret or the selection has moved, for whatever reason. */
export class PwSelectionChangeEvent extends Event {
  constructor() {
    super('pw-selection-change');
  }
}

/** `pw-undo-change`: `undoName` or `redoName` has changed. */
export class PwUndoChangeEvent extends Event {
  constructor() {
    super('pw-undo-change');
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'pw-character-typed': PwCharacterTypedEvent;
    'pw-make-editable': PwMakeEditableEvent;
    'pw-navigate': PwNavigateEvent;
    'pw-selection-change': PwSelectionChangeEvent;
    'pw-undo-change': PwUndoChangeEvent;
  }
}
