import { css } from 'lit';

/** The controls that are drawn from a schema. They go with `controlStyles` and `labelStyles`. */
export const fieldStyles = css`
  .value,
  .forms {
    position: relative;
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 3px 8px;
    min-inline-size: 0;
  }

  .name {
    overflow-wrap: anywhere;
  }

  .value > .name {
    flex: 0 0 var(--_name-width, min(45%, 13em));
  }

  .entry {
    display: flex;
    flex: 1 1 8em;
    align-items: start;
    gap: 8px;
    min-inline-size: 0;
  }

  .entry:has(> textarea),
  .value > :is(.hint, .problems),
  .forms > * {
    flex: 1 0 100%;
    max-inline-size: 100%;
  }

  .entry > :is(input, textarea),
  .key > input {
    flex: 1;
    inline-size: 6em;
    unicode-bidi: plaintext;
  }

  :is(.entry, .key) > input[type] {
    max-inline-size: 30em;
    text-overflow: ellipsis;
  }

  .entry > input.number {
    flex: 0 1 9em;
    font-variant-numeric: tabular-nums;
  }

  .entry > select {
    flex: 0 1 auto;
    min-inline-size: min(9em, 100%);
    max-inline-size: min(30em, 100%);
  }

  .entry > textarea {
    padding-block: 4px;
    resize: vertical;
  }

  .entry > .json,
  code,
  pre {
    font-family: ui-monospace, monospace;
    font-size: 0.92em;
  }

  .entry > .json,
  pre {
    direction: ltr;
  }

  .secret {
    -webkit-text-security: disc;
  }

  .secret::placeholder {
    -webkit-text-security: none;
  }

  .confirm {
    flex: none;
    align-self: center;
    justify-self: start;
    min-block-size: 24px;
  }

  .entry:has(> .confirm) {
    flex-wrap: wrap;
    row-gap: 0;
  }

  .entry:has(> .confirm) > :is(input:not(.number), textarea) {
    flex-basis: 6em;
  }

  .tools > .confirm {
    margin-inline: 4px;
  }

  .unset {
    color: var(--_pw-muted);
  }

  .unset > option {
    color: var(--_pw-text);
  }

  :is(.entry, .key) > [aria-invalid]:is(input[type], select, textarea) {
    border-color: var(--_pw-danger);
    outline-color: var(--_pw-danger);
  }

  :is(.entry, .key) > :is(input[type], select, textarea):is(:disabled, [readonly]) {
    border-color: var(--_pw-border);
    color: var(--_pw-muted);
    background: var(--_pw-raised);
    opacity: 1;
  }

  .hint {
    display: block;
    color: var(--_pw-muted);
  }

  .value > .hint:not(.meaning),
  .group > .hint,
  .unfolded > .hint,
  .ticks .hint {
    font-size: 0.92em;
  }

  .value > .hint:not(.meaning) {
    margin-block-end: 4px;
  }

  .value.tick {
    align-items: start;
  }

  .tick > .entry {
    flex-basis: 100%;
  }

  .tick > code {
    margin-inline-start: 20px;
    overflow-wrap: anywhere;
  }

  .tick > code + .problems[id] {
    flex: 1 1 10em;
    padding-inline-start: 0;
  }

  .tick > :is(.hint, .problems) {
    padding-inline-start: 20px;
  }

  .problems:not(:has(*)) {
    display: none;
  }

  .group,
  .unfolded {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
    min-inline-size: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }

  .group:not(.bare) {
    padding-inline-start: 16px;
  }

  .group > .name {
    margin-block-end: 4px;
    margin-inline-start: -16px;
    padding: 0;
  }

  .group > .item + :is(.item, .actions) {
    margin-block-start: -4px;
  }

  .fold > .name {
    display: flex;
    align-items: center;
    gap: 4px;
    margin-inline-start: -1px;
    text-align: start;
  }

  .fold > [aria-expanded='true'] > .icon {
    rotate: 90deg;
    scale: 1;
  }

  .unfolded {
    margin-block-start: 4px;
    margin-inline-start: 7px;
    padding-inline-start: 12px;
    border-inline-start: 1px solid var(--_pw-border);
  }

  .forms {
    row-gap: 6px;
  }

  /* A choice of forms stands beside its label. A legend takes part in the layout only if it floats. */
  .group:not(.bare):has(> .forms) {
    display: flex;
    flex-wrap: wrap;
    gap: 3px 8px;
    padding: 0;
  }

  .group:not(.bare):has(> .forms) > .name {
    float: inline-start;
    flex: 0 0 var(--_name-width, min(45%, 13em));
    align-self: center;
    margin: 0;
  }

  .group:not(.bare):has(> .forms) > :is(.hint, .problems) {
    flex: 1 0 100%;
    order: 1;
  }

  .group:not(.bare) > .forms {
    display: contents;
  }

  .group:not(.bare) > .forms > .entry {
    max-inline-size: calc(55% - 8px);
  }

  .group:not(.bare) > .forms > :is(.group, .fold) {
    padding-inline-start: 16px;
  }

  .forms > .entry {
    flex: 0 1 auto;
    align-self: start;
  }

  .forms > .value {
    flex: 1 1 6em;
    align-self: start;
  }

  .ticks {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(11em, 100%), 1fr));
    gap: 6px 12px;
  }

  .ticks.described {
    grid-template-columns: minmax(0, 1fr);
  }

  .ticks > .check {
    min-block-size: 18px;
  }

  .item {
    display: grid;
    grid-template-columns: minmax(0, 30em) auto;
    justify-content: start;
    align-items: start;
    gap: 4px;
  }

  .item:has(> .group) {
    grid-template-columns: minmax(0, 1fr) auto;
  }

  .item:has(> .group > :is(.value, .fold, .group, .actions, .ticks)) {
    padding-block: 8px;
    padding-inline: 10px 4px;
    border: 1px solid var(--_pw-border);
    border-radius: var(--_pw-radius);
  }

  .item.pair {
    grid-template-columns: minmax(0, 16em) minmax(0, 20em) var(--_pw-control-height);
  }

  .pair > .tick {
    align-content: center;
    min-block-size: var(--_pw-control-height);
    padding-inline-start: 6px;
  }

  .item.pair:has(> .tick) {
    grid-template-columns: minmax(0, 30em) auto var(--_pw-control-height);
  }

  .item.pair:has(> .group > :is(.value, .fold, .group, .actions, .ticks)) {
    grid-template-columns: minmax(0, 1fr) auto;
  }

  .pair > .group:has(> :is(.value, .fold, .group, .actions, .ticks)) {
    grid-area: 2 / 1;
    margin-inline-start: 8px;
    padding-inline-start: 12px;
    border-inline-start: 1px solid var(--_pw-border);
  }

  .pair:has(> .group) > .key > input {
    max-inline-size: 16em;
  }

  .tools {
    display: flex;
    grid-area: 1 / -2;
  }

  .tools > .tool {
    inline-size: 24px;
  }

  .tool[aria-disabled='true'] {
    background: none;
    opacity: 0.35;
  }

  .tool > .chevron {
    rotate: 90deg;
    scale: 1;
  }

  .up > .chevron {
    rotate: -90deg;
  }

  .group > .actions {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 14px;
  }

  .actions > .link {
    min-block-size: 24px;
  }

  .link:disabled {
    color: var(--_pw-muted);
    text-decoration: none;
    cursor: default;
  }

  .null {
    flex: none;
    justify-self: start;
    padding-inline: 7px;
    border: 1px solid var(--_pw-border);
    border-radius: 1em;
    color: var(--_pw-muted);
    font-size: 0.92em;
  }

  input + .null,
  datalist + .null {
    align-self: center;
  }

  .null[aria-pressed='true'] {
    border-color: var(--_pw-accent);
    color: var(--_pw-text);
    background: var(--_pw-selected);
  }

  @media (hover) {
    :is(.value, .group):not(:hover, :focus-within) > .null[aria-pressed='false'],
    :is(.value, .group):not(:hover, :focus-within) > * > .null[aria-pressed='false'] {
      opacity: 0;
    }
  }

  .prose {
    display: block;
    min-inline-size: 0;
    overflow-wrap: anywhere;
  }

  .prose.pending {
    opacity: 0;
  }

  .prose > * {
    margin: 0;
  }

  .prose > * + * {
    margin-block-start: 4px;
  }

  .prose :is(ul, ol) {
    padding-inline-start: 1.4em;
  }

  .prose p {
    white-space: pre-line;
    unicode-bidi: plaintext;
  }

  /* A text keeps its own direction, and starts at the side where the page does. */
  :is(.prose p, .entry > input, .key > input):dir(rtl) {
    text-align: right;
  }

  :is(.prose p, .entry > input, .key > input):dir(ltr) {
    text-align: left;
  }

  .prose strong {
    display: inline;
    font-weight: 600;
  }

  .prose a {
    color: var(--_pw-accent);
    text-decoration: underline;
    text-decoration-color: color-mix(in srgb, currentColor 45%, transparent);
    text-underline-offset: 2px;
    cursor: pointer;
  }

  code,
  pre {
    padding: 0 3px;
    border-radius: 3px;
    background: var(--_pw-hover);
  }

  pre {
    padding: 4px 8px;
    white-space: pre-wrap;
  }

  .deprecation {
    display: flex;
    flex-wrap: wrap;
    gap: 0 6px;
  }

  .deprecation > strong {
    color: light-dark(#8a5a00, #e3b341);
    font-weight: 600;
  }

  @media (forced-colors: active) {
    .null[aria-pressed='true'] {
      border: 2px solid Highlight;
    }

    :is(.entry, .key) > [aria-invalid]:is(input[type], select, textarea) {
      border-style: dashed;
    }
  }
`;
