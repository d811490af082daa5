/** What the buttons above the tree do, with the questions that they ask. */
import { html } from 'lit';
import { isSameName } from '../../core/audit/content.js';
import { childrenOf } from '../../core/audit/family.js';
import type { ProfileFormat } from '../../core/audit/formats/profile-files.js';
import type { ProfileSession, Settlement } from '../../core/audit/profile-session.js';
import type { Profile } from '../../core/audit/profile.js';
import { foldName, type ProfileConflictError } from '../../core/audit/repository.js';
import { checkSize } from '../../core/files/decode.js';
import { toError } from '../internal/events.js';
import { auditMessages as words } from './audit-messages.js';
import { Comparison } from './comparison.js';
import type { Prompts } from './prompts.js';
import type { ShownLayer } from './shown-layer.js';

export interface Command {
  readonly session: ProfileSession;
  readonly working: Profile;
  readonly prompts: Prompts;
  readonly update: () => void;
  readonly layer: ShownLayer | undefined;
  readonly showOverride: (at: number | undefined) => void;
}

const MAX_NAME = 200;

const formats = (): Promise<typeof import('../../core/audit/formats/profile-files.js')> =>
  import('../../core/audit/formats/profile-files.js');

export async function written<T>(write: Promise<T>): Promise<T> {
  try {
    return await write;
  } catch (cause) {
    throw new Error(words.notSaved(toError(cause).message), { cause });
  }
}

async function confirm(
  { prompts }: Command,
  title: string,
  yes: string,
  cancelLabel = words.cancel,
): Promise<boolean> {
  return (await prompts.ask({ title, choices: { yes }, cancelLabel })) !== undefined;
}

const mayDropEdits = async (command: Command): Promise<boolean> =>
  !command.working.modified ||
  confirm(command, words.dropEditsQuestion(command.working.name), words.discard, words.keepEditing);

/** Asks until the name is free, is `own`, or may replace the profile that has it. */
async function askName(
  command: Command,
  title: string,
  value: string,
  own?: string,
): Promise<string | undefined> {
  const { session, prompts } = command;
  const validate = (field: HTMLInputElement): void => {
    const isPredefined = session.find(field.value)?.predefined;
    field.setCustomValidity(
      !field.value.trim() ? words.nameMissing : isPredefined ? words.namePredefined : '',
    );
  };
  const body = (): unknown =>
    html`<label class="field"
      ><span>${words.profileName}</span
      ><input
        type="text"
        name="name"
        maxlength=${MAX_NAME}
        autocomplete="off"
        .value=${value}
        @input=${({ target }: Event) => validate(target as HTMLInputElement)}
        @focus=${({ target }: Event) => validate(target as HTMLInputElement)}
    /></label>`;
  const given = (await prompts.ask({ title, body, choices: { ok: words.ok } }))?.fields.get('name');
  if (typeof given !== 'string') return undefined;
  const name = given.trim();
  const taken =
    own !== undefined && foldName(own) === foldName(name) ? undefined : session.find(name);
  const mayUse =
    !taken || (await confirm(command, words.replaceQuestion(taken.name), words.replaceProfile));
  return mayUse ? name : askName(command, title, name, own);
}

export async function choose(command: Command, name: string): Promise<void> {
  if (await mayDropEdits(command)) await command.session.select(name);
}

export async function revert(command: Command): Promise<void> {
  const { session, working } = command;
  const mayRevert = working.original
    ? confirm(command, words.restoreQuestion(working.name), words.discard, words.keepEditing)
    : mayDropEdits(command);
  if (await mayRevert) await written(session.revert());
}

export const save = ({ session }: Command): Promise<unknown> => written(session.save());

export async function saveAs(command: Command): Promise<void> {
  const { session, working } = command;
  const name = await askName(command, words.saveAsTitle, words.copyOfProfile(working.name));
  if (name) await written(session.saveAs(name, working));
}

export async function rename(command: Command): Promise<void> {
  const { session, working } = command;
  const name = await askName(command, words.renameTitle, working.name, working.name);
  if (name && name !== working.name) await written(session.rename(name));
}

export async function remove({ session, working, prompts }: Command): Promise<void> {
  const children = childrenOf(working.name, session.profiles).map(({ name }) => name);
  const answer = await prompts.ask({
    title: words.deleteQuestion(working.name),
    body:
      children.length > 0 ? () => html`<p>${words.childrenKeepValues(children)}</p>` : undefined,
    choices: { yes: words.deleteProfile },
    cancelLabel: words.cancel,
  });
  if (answer) await written(session.delete());
}

export async function chooseParent({ session, working, prompts }: Command): Promise<void> {
  const offered = session.profiles.filter((each) => !each.descendsFrom(working.name));
  const body = (): unknown =>
    html`<label class="field"
        ><span>${words.parentProfile}</span
        ><select name="parent">
          <option value="">${words.noParent}</option>
          ${offered.map(({ name }) => html`<option value=${name} ?selected=${isSameName(name, working.parent)}>${name}</option>`)}
        </select></label
      >
      <p class="hint">${words.parentHint}</p>`;
  const answer = await prompts.ask({ title: words.parentTitle, body, choices: { ok: words.ok } });
  const name = answer?.fields.get('parent');
  if (typeof name !== 'string' || isSameName(name || undefined, working.parent)) return;
  const parent = name
    ? await (session.find(name) ?? offered.find((each) => each.name === name))?.load()
    : undefined;
  working.inheritFrom(parent);
  // From now on the parent is the one in the list, whichever object that is.
  session.working = working;
}

export async function importFile(command: Command, file: File): Promise<void> {
  const { session, prompts } = command;
  const read = async (): Promise<{ profile: Profile; warnings: string[] }> => {
    checkSize(file.size);
    const [{ readProfile }, bytes] = await Promise.all([formats(), file.arrayBuffer()]);
    const name = file.name.replace(/^\.|\.(jsonc?|xml|ya?ml)$/gi, '');
    const reading = readProfile(bytes, { name, type: session.type });
    if (reading.profile.type === session.type) return reading;
    throw new Error(words.wrongProfileType(reading.profile.type));
  };
  const { profile, warnings } = await read().catch((cause: unknown) => {
    throw new Error(words.notImported(file.name, toError(cause).message), { cause });
  });
  if (!(await mayDropEdits(command))) return;
  const clash = session.find(profile.name);
  const suggested = clash?.predefined ? words.copyOfProfile(profile.name) : profile.name;
  const name = clash ? await askName(command, words.importTitle, suggested) : profile.name;
  if (!name || !(await written(session.saveAs(name, profile))) || warnings.length === 0) return;
  const body = (): unknown =>
    html`<ol class="notes" tabindex="0" aria-labelledby="question">
      ${warnings.map((warning) => html`<li>${warning}</li>`)}
    </ol>`;
  await prompts.ask({ title: words.imported(name), body, isWide: true });
}

export async function importDropped(command: Command, [file, other]: File[]): Promise<void> {
  if (other) throw new Error(words.importOneFile);
  if (file) await importFile(command, file);
}

export async function exportFile({ working, prompts }: Command): Promise<void> {
  const stem = working.name.replace(/[\\/:*?"<>|]/g, '-');
  const offers: [ProfileFormat, string, string][] = [
    ['json', words.formatJson, `${stem}.json`],
    ['jdeveloper', words.formatJDeveloper, `${stem}.xml`],
  ];
  if (working.type === 'audit') offers.push(['eslint', words.formatEslint, 'eslint.config.js']);
  const body = (): unknown =>
    html`<div role="radiogroup" aria-label=${words.exportFormat}>
        ${offers.map(([format, label], at) => html`<label class="check"><input type="radio" name="format" value=${format} ?checked=${at === 0} />${label}</label>`)}
      </div>
      <p class="hint" ?hidden=${working.type !== 'audit'}>${words.formatEslintHint}</p>`;
  const answer = await prompts.ask({
    title: words.exportTitle,
    body,
    choices: { ok: words.download },
  });
  const [format, , download] = offers.find(([each]) => each === answer?.fields.get('format')) ?? [];
  if (!format) return;
  const text = (await formats()).writeProfile(working, format);
  const href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download }).click();
  // Safari reads the address some time after the click.
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

/** Starts with the edits against their saved state or the predefined original, or else the shown profile against another. */
export async function compare({ session, working, prompts, update }: Command): Promise<void> {
  const saved = session.find(working.name);
  const profiles = working.modified || !saved ? [working, ...session.profiles] : session.profiles;
  const left = working.modified || !saved ? 0 : profiles.indexOf(saved);
  if (saved?.original) profiles.push(saved.original);
  const base = saved?.original ?? (working.modified ? saved : undefined);
  const right = base ? profiles.indexOf(base) : left === 0 ? 1 : 0;
  const comparison = new Comparison(profiles, [left, Math.min(right, profiles.length - 1)], update);
  await comparison.compare();
  await prompts.ask({ title: words.compareTitle, body: () => comparison.render(), isWide: true });
}

export async function settle(
  prompts: Prompts,
  { profileName, stored }: ProfileConflictError,
): Promise<Settlement> {
  const answer = await prompts.ask({
    title: (stored ? words.savedElsewhere : words.deletedElsewhere)(profileName),
    body: () => html`<p>${words.conflictHint}</p>`,
    choices: { 'keep-both': words.keepBoth, overwrite: words.overwriteProfile },
    cancelLabel: words.cancel,
  });
  return answer?.choice;
}
