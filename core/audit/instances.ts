import type { Analyzer, AnalyzerInstance } from './analyzer.js';

/** The one instance of each analyzer that a profile has made. */
export class Instances {
  readonly #made = new Map<Analyzer, Promise<AnalyzerInstance>>();
  #users = 0;

  get(analyzer: Analyzer): Promise<AnalyzerInstance> {
    const known = this.#made.get(analyzer);
    if (known) return known;
    const instance = new Promise<AnalyzerInstance>((resolve) => resolve(analyzer.create()));
    this.#made.set(analyzer, instance);
    // A failed download may work the next time.
    instance.catch(() => this.#made.get(analyzer) === instance && this.#made.delete(analyzer));
    return instance;
  }

  /** Keeps the instances until the last user has called the function returned. */
  retain(): () => void {
    let isHeld = true;
    this.#users++;
    return () => {
      if (isHeld && --this.#users === 0) this.clear();
      isHeld = false;
    };
  }

  clear(): void {
    for (const instance of this.#made.values())
      instance
        .then(
          (made) => made.dispose?.(),
          () => undefined,
        )
        .catch(console.error);
    this.#made.clear();
  }
}
