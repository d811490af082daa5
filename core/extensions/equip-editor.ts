import type { Signal, Unsubscribe } from '../namespace/signal.js';
import type { EditorPluginFactory } from './contributions.js';

/** What is needed of a `<basic-editor-pane>`. */
export interface PluginTarget {
  installPlugin(plugin: never): void;
  deinstallPlugin(plugin: never): void;
}

/** A factory that fails gives a plugin that fails, which the editor then contains and reports. */
function pluginFrom(create: EditorPluginFactory): object {
  try {
    const plugin = create();
    if ('install' in plugin) return plugin;
    throw new TypeError('A plugin needs an install method.');
  } catch (error) {
    return {
      install(): never {
        throw error;
      },
    };
  }
}

export function equipEditor(
  editor: PluginTarget,
  factories: () => readonly EditorPluginFactory[],
  changed: Signal,
): Unsubscribe {
  const plugins = new Map<EditorPluginFactory, object>();
  const follow = (wanted: readonly EditorPluginFactory[]): void => {
    for (const [create, plugin] of plugins) {
      if (wanted.includes(create)) continue;
      plugins.delete(create);
      editor.deinstallPlugin(plugin as never);
    }
    for (const create of wanted.filter((each) => !plugins.has(each))) {
      plugins.set(create, pluginFrom(create));
      editor.installPlugin(plugins.get(create) as never);
    }
  };
  follow(factories());
  const unsubscribe = changed.subscribe(() => follow(factories()));
  return () => {
    unsubscribe();
    follow([]);
  };
}
