import type { Layer } from '../../../../core/text/layer.js';
import type { Plugin } from '../../plugin-manager.js';
import { Completer, type CompleterHost, type CompletingPane } from './completer.js';
import type { Provider, Source } from './session.js';

export interface CompletionPlugin<Pane> extends Plugin<Pane> {
  /** Those of the host, newest first. */
  readonly providers: Source<Pane>[];
  /** Closes the list and leaves any snippet. */
  stop(): void;
}

export function checkProvider(provider: Provider<never>): void {
  if (typeof provider?.complete !== 'function')
    throw new TypeError('A completion provider needs a complete method.');
  const triggers: unknown = provider.triggers ?? [];
  if (!Array.isArray(triggers) || !triggers.every((each) => typeof each === 'string' && each))
    throw new TypeError(
      `The triggers of a completion provider are a list of strings, such as ['.'].`,
    );
}

/** It builds nothing until the first key that could open a list. */
export function completion<Pane extends CompletingPane>(
  host: CompleterHost<Pane>,
): CompletionPlugin<Pane> {
  const providers: Source<Pane>[] = [];
  let layer: Layer;
  let completer: Completer<Pane> | undefined;
  const started = (): Completer<Pane> => (completer ??= new Completer(host, providers, layer));
  const onTyped = (): void => {
    if (completer || providers.length > 0 || host.settings.get('autoComplete'))
      started().noteTyping('typed');
  };
  return {
    name: 'completion',
    providers,
    install(editor) {
      layer = editor.createHighlightLayer();
      editor.addAction('complete', () => started().open());
      editor.addActionHookInvoker((name) => {
        if (name === 'default-typed') onTyped();
        else if (name === 'delete-previous') completer?.noteTyping('deleted');
        else return completer?.takes(name);
      });
      // The text of an input method does not pass through an action.
      editor.addEventListener('pw-character-typed', onTyped);
    },
    update: () => completer?.refresh(),
    stop: () => completer?.stop(),
    deinstall(editor) {
      editor.removeEventListener('pw-character-typed', onTyped);
      completer?.stop();
      completer = undefined;
    },
  };
}
