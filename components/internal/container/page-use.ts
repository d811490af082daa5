/** What the user has done on a page, beyond what the draft knows. */
export class PageUse {
  /** Whether the user has clicked or typed since the page was entered. */
  used = false;
  /** Whether the user has changed a control that the page stores only on exit. */
  unstored = false;

  acted(isUnstored = false): void {
    this.used = true;
    this.unstored ||= isUnstored;
  }

  entered(): void {
    this.used = false;
  }

  left(): void {
    this.unstored = false;
  }
}
