import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Layer, LayerDescriptor } from '../../../core/layers/layer.js';
import { renderMark } from '../container/page-label.js';
import type { PanelContainer } from '../container/panel-container.js';
import { icon } from '../icons.js';
import { messages } from '../messages.js';

/** Chooses the layer that a panel edits, and says so if its text cannot be read. */
export class LayerSwitcher {
  readonly #container: PanelContainer;
  /** The layer that a move under way is heading for. */
  #target: { name: string | undefined } | undefined;

  constructor(container: PanelContainer) {
    this.#container = container;
  }

  set layers(descriptors: readonly LayerDescriptor[] | undefined) {
    const container = this.#container;
    const { stack } = container.data;
    const before = stack.edited;
    container.collect();
    stack.follow(descriptors, container.session.draft);
    container.rebind();
    // What has only been typed belongs to the layer that it was typed for.
    if (before && stack.edited !== before) container.reset();
    container.element.requestUpdate();
  }

  get name(): string | undefined {
    const { stack } = this.#container.data;
    return stack.named(this.#target?.name)?.name ?? stack.edited?.name ?? stack.chosen;
  }

  set name(name: string | undefined) {
    void this.choose(name);
  }

  /** Resolves to whether the page let the user go. */
  async choose(name: string | undefined): Promise<boolean> {
    const container = this.#container;
    const { stack } = container.data;
    if (!this.#target && (!stack.edited || name === stack.edited.name)) {
      stack.chosen = name;
      return true;
    }
    const target = (this.#target = { name });
    const arrive = (): void => {
      if (this.#target === target) this.#target = undefined;
      container.element.requestUpdate();
    };
    const change = (): void => {
      stack.chosen = name;
      container.rebind();
      arrive();
    };
    return container.between(change).finally(arrive);
  }

  /** `extra` goes at the end of the row, which it also brings about where there are no layers. */
  render(extra: unknown = nothing, showsFault = true): TemplateResult | typeof nothing {
    const { data, session } = this.#container;
    const { layers, edited } = data.stack;
    if (!edited && extra === nothing) return nothing;
    const shown = edited ?? data.loneLayer;
    const fault = showsFault ? shown?.faultIn(session.draft) : undefined;
    return html`<div class="layer-bar">
        ${
          edited
            ? html`<div
                class="layers"
                part="layers"
                role="radiogroup"
                aria-label=${messages.layers}
              >
                ${layers.map((layer) => this.#renderLayer(layer))}
              </div>`
            : nothing
        }
        ${extra}
      </div>
      ${
        shown && fault
          ? html`<div class="banner layer-fault" part="error" role="alert">
              ${icon('alert')}<span
                ><strong>${messages.layerNotRead(shown.label)}</strong>${fault.message}</span
              >
            </div>`
          : nothing
      }`;
  }

  #renderLayer(layer: Layer): TemplateResult {
    const { draft } = this.#container.session;
    const isSelected = layer.name === this.name;
    const edited = layer.isEditedIn(draft) ? 'edited' : undefined;
    const mark = layer.faultIn(draft) ? 'invalid' : edited;
    const keep = (event: Event): void => event.stopPropagation();
    // Arrow keys click a radio too. The render that follows a click would come before `change`.
    return html`<label class="layer" part=${isSelected ? 'layer selected-layer' : 'layer'}>
      <input
        type="radio"
        name="layer"
        .checked=${live(isSelected)}
        @click=${() => this.choose(layer.name)}
        @input=${keep}
        @change=${keep}
      /><span class="label">${layer.label}</span>${
        layer.isReadOnly
          ? html`<span class="lock" role="img" aria-label=${messages.readOnlyLayer}
              >${icon('lock')}</span
            >`
          : nothing
      }${renderMark(mark)}
    </label>`;
  }
}
