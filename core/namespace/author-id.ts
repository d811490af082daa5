/** A page's name, or a nested container's position on its page. */
export type AuthorName = string | number;

/** Who made an edit. There is one object for each identity, so ids are compared with `===`. */
export class AuthorId {
  readonly parent: AuthorId | undefined;
  readonly name: AuthorName;
  /** For a wizard's step, which visit to it this is. */
  readonly round: number | undefined;
  /** A wizard sets this on its own id, to say which visits are on its path. */
  isOnPath: ((step: AuthorName, round: number) => boolean) | undefined;
  /** A wizard sets this on its own id, to say when the edits in it are nobody's answers. */
  isUntouched: (() => boolean) | undefined;
  readonly #children = new Map<AuthorName, AuthorId[]>();

  constructor(parent?: AuthorId, name: AuthorName = '', round?: number) {
    this.parent = parent;
    this.name = name;
    this.round = round;
  }

  /** Whether the edits count. Those of a visit that is off a wizard's path are set aside. */
  get counts(): boolean {
    const { parent, name, round } = this;
    if (!parent) return true;
    return (round === undefined || parent.isOnPath?.(name, round) !== false) && parent.counts;
  }

  /** Whether the edits are only there to be shown, and so do not make the draft dirty. */
  get isTentative(): boolean {
    return this.isUntouched?.() === true || this.parent?.isTentative === true;
  }

  child(name: AuthorName, round?: number): AuthorId {
    const namesakes = this.#children.get(name) ?? [];
    const known = namesakes.find((id) => id.round === round);
    if (known) return known;
    const id = new AuthorId(this, name, round);
    this.#children.set(name, [...namesakes, id]);
    return id;
  }

  /** Whether it is `other`, or nested in it. */
  isWithin(other: AuthorId): boolean {
    return this === other || (this.parent?.isWithin(other) ?? false);
  }

  /** The ids that lead from `outer` down to this one; none if it is not nested in `outer`. */
  below(outer: AuthorId): AuthorId[] {
    const { parent } = this;
    return parent?.isWithin(outer) ? [...parent.below(outer), this] : [];
  }
}
