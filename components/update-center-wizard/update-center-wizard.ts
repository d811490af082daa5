import type { PropertyDeclarations } from 'lit';
import type { ExtensionHost } from '../../core/extensions/extension-host.js';
import type { Unsubscribe } from '../../core/namespace/signal.js';
import type { StepDescriptor } from '../../core/wizard/step.js';
import { defineFSMWizard, FSMWizard } from '../fsm-wizard/fsm-wizard.js';
import { define } from '../internal/define.js';
import { messagesChanged } from '../internal/message-tables.js';
import { AgreementsStep } from './agreements-step.js';
import { DownloadStep } from './download-step.js';
import { InstalledStep } from './installed-step.js';
import { SourceStep } from './source-step.js';
import type { StepPage } from './step-page.js';
import { SummaryStep } from './summary-step.js';
import { UpdateFlow } from './update-flow.js';
import { updateMessages as words } from './update-messages.js';
import { UpdatesStep } from './updates-step.js';

/**
 * Check for Updates: installs extensions from update centers or a local zip, and manages those that
 * are installed. It is an `<fsm-wizard>` with steps of its own, and installs on Finish.
 *
 * @tag update-center-wizard
 */
export class UpdateCenterWizard extends FSMWizard {
  static override properties: PropertyDeclarations = {
    host: { attribute: false },
  };

  #flow: UpdateFlow | undefined;
  readonly #pages = new Map<string, StepPage>();
  #subscriptions: Unsubscribe[] = [];
  #hosts = 0;

  constructor() {
    super();
    this.addEventListener('pw-cancel', () => this.#flow?.reset());
    this.addEventListener('pw-finish', () => this.#flow?.chosen.clear());
  }

  /** The application's `ExtensionHost`. The wizard has no steps without it. */
  get host(): ExtensionHost | undefined {
    return this.#flow?.host;
  }

  set host(host: ExtensionHost | null | undefined) {
    if (host && typeof host.readCenter !== 'function')
      throw new TypeError('The host must be an ExtensionHost.');
    if ((host ?? undefined) === this.host) return;
    this.#flow?.reset();
    this.#flow = host ? new UpdateFlow(host) : undefined;
    this.#pages.clear();
    this.#hosts++;
    this.#setSteps();
    this.#listen();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    for (const page of this.#pages.values()) page.restyle();
    this.#listen();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#flow?.interrupt();
    this.#listen();
  }

  #setSteps(): void {
    const flow = this.#flow;
    const step = (
      name: string,
      label: string,
      heading: string,
      Page: new (flow: UpdateFlow) => StepPage,
      exits?: StepDescriptor,
    ): StepDescriptor => {
      const create = (given: UpdateFlow): StepPage => {
        const page = new Page(given);
        this.#pages.set(name, page);
        return page;
      };
      // A container keeps a built page while its factory has the same name.
      Object.defineProperty(create, 'name', { value: `${name}${this.#hosts}` });
      return { name, label, heading, create, args: [flow], ...exits };
    };
    this.machine = flow && [
      step('source', words.stepSource, words.sourceHeading, SourceStep, {
        next: 'updates',
        transitions: { file: 'agreements', installed: 'installed' },
      }),
      step('updates', words.stepUpdates, words.updatesHeading, UpdatesStep),
      step('agreements', words.stepAgreements, words.agreementsHeading, AgreementsStep),
      step('download', words.stepDownload, words.downloadHeading, DownloadStep, {
        transitions: { agreements: 'agreements' },
      }),
      step('summary', words.stepSummary, words.summaryHeading, SummaryStep, { final: true }),
      step('installed', words.stepInstalled, words.installedHeading, InstalledStep, {
        final: true,
      }),
    ];
  }

  #listen(): void {
    for (const unsubscribe of this.#subscriptions.splice(0)) unsubscribe();
    if (!this.isConnected || !this.host) return;
    const update = (): void => this.#pages.forEach((page) => page.update());
    this.#subscriptions = [
      this.host.addChangeListener(update),
      messagesChanged.subscribe(() => (this.#setSteps(), update())),
    ];
  }
}

export function defineUpdateCenterWizard(): void {
  defineFSMWizard();
  define('update-center-wizard', UpdateCenterWizard);
}

declare global {
  interface HTMLElementTagNameMap {
    'update-center-wizard': UpdateCenterWizard;
  }
}
