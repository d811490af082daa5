import { Navigable, parsePairs, type PageDescriptor } from '../traversal/navigable.js';

/** A step as a plain object: all that a page takes, and where it leads. */
export interface StepDescriptor extends Omit<PageDescriptor, 'children' | 'details' | 'collapsed'> {
  /** The title above the step. Defaults to the label. */
  heading?: string | undefined;
  /** The key whose value picks the transition, unless the page has an `exitTransition`. */
  branchOn?: string | undefined;
  /** Named transitions, as `{ transition: step }` or as `'transition:step transition:step'`. */
  transitions?: string | Readonly<Record<string, string>> | undefined;
  /** Where to go when no named transition matches. */
  next?: string | undefined;
  /** Whether the wizard can finish here. */
  final?: boolean | undefined;
}

/** Describes one state of a wizard. */
export class Step extends Navigable {
  heading: string;
  branchOn: string | undefined;
  /** Pairs of a transition and the name of the step that it leads to. */
  transitions: [string, string][];
  next: string | undefined;
  final: boolean;

  constructor(descriptor: StepDescriptor = {}) {
    super(descriptor);
    const { transitions = {} } = descriptor;
    this.heading = descriptor.heading ?? this.label;
    this.branchOn = descriptor.branchOn;
    this.transitions =
      typeof transitions === 'string'
        ? parsePairs(transitions, `the transitions of step "${this.name}"`)
        : Object.entries(transitions);
    this.next = descriptor.next;
    this.final = descriptor.final ?? false;
  }
}
