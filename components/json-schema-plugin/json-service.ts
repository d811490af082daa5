/** vscode-json-languageservice in the editor's terms. This file is loaded on first use. */
import {
  ClientCapabilities,
  CompletionItemKind,
  DiagnosticSeverity,
  ErrorCode,
  getLanguageService,
  TextDocument,
  type ASTNode,
  type CompletionItem as ServiceItem,
  type Diagnostic,
  type JSONDocument,
  type LanguageService,
} from 'vscode-json-languageservice';
import type { SchemaResolver, SettingsSchema } from '../../core/schema/setting.js';
import type { CompletionItem, CompletionResult } from '../../core/text/completion/answers.js';
import type { JsonProblem } from './json-problem.js';
import { describe, plainText } from './schema-words.js';
import { formatFaults } from './service-formats.js';
import { copyForService, jsonSchemaOf } from './service-schema.js';

/** The addresses by which the service knows the text and the given schema. */
const TEXT = 'panelwork://editor/text.json';
const SCHEMA = 'panelwork://editor/schema.json';

const IN_QUOTES = /"[^"\\]*/;
const BARE_WORD = /[a-z]*/i;

export interface ServiceOptions {
  readonly resolveSchema: SchemaResolver | undefined;
  /** Where relative addresses start from, unless the schema has an `$id`. */
  readonly baseUrl: string;
}

interface Parsed {
  readonly text: string;
  readonly document: TextDocument;
  readonly json: JSONDocument;
  /** The offset of a `$schema` address that is not followed. */
  readonly ignored: number | undefined;
}

function severityOf({ code, severity }: Diagnostic): JsonProblem['severity'] {
  if (code === ErrorCode.Deprecated) return 'info';
  return severity === DiagnosticSeverity.Error ? 'error' : 'warning';
}

function itemOf(item: ServiceItem): CompletionItem {
  const { documentation, filterText, detail } = item;
  const isKey = item.kind === CompletionItemKind.Property;
  // The service cuts long labels short, and the label is what the editor matches.
  const label = isKey && filterText ? filterText.slice(1, -1) : String(item.label);
  const info = typeof documentation === 'object' ? plainText(documentation.value) : documentation;
  return {
    label,
    kind: isKey ? 'property' : 'value',
    insert: item.textEdit?.newText,
    detail: typeof detail === 'string' ? detail : undefined,
    info: typeof info === 'string' && info ? info : undefined,
  };
}

/** The value that the text at `offset` is about. The inside of an object or a list is about none. */
function valueAt(json: JSONDocument, offset: number): ASTNode | undefined {
  const node = json.getNodeFromOffset(offset, true);
  const { parent } = node ?? {};
  if (parent?.type === 'property' && parent.keyNode === node) return parent.valueNode;
  const isHolder = node?.type === 'object' || node?.type === 'array' || node?.type === 'property';
  return isHolder && offset !== node.offset ? undefined : node;
}

function absolute(address: unknown, base: string): string | undefined {
  return typeof address === 'string' && URL.canParse(address, base)
    ? new URL(address, base).href
    : undefined;
}

export class JsonService {
  readonly #service: LanguageService;
  readonly #followsAddresses: boolean;
  #parsed: Parsed | undefined;
  #hasFormats = false;

  static async create(schema: SettingsSchema, options: ServiceOptions): Promise<JsonService> {
    return new JsonService(await jsonSchemaOf(schema, options), options);
  }

  private constructor(given: object, { resolveSchema, baseUrl }: ServiceOptions) {
    const onFormat = (): void => void (this.#hasFormats = true);
    const schema = copyForService(given, onFormat);
    const id = absolute(schema.$id ?? schema.id, baseUrl)?.replace(/#.*/, '');
    const bases: Record<string, string> = { [TEXT]: baseUrl, [SCHEMA]: id ?? baseUrl };
    this.#followsAddresses = resolveSchema !== undefined;
    this.#service = getLanguageService({
      clientCapabilities: ClientCapabilities.LATEST,
      workspaceContext: {
        resolveRelativePath: (path, from) => absolute(path, bases[from] ?? from) ?? path,
      },
      async schemaRequestService(url) {
        if (!resolveSchema) throw new Error('Give jsonSchemaPlugin the option resolveSchema');
        return JSON.stringify(copyForService(await resolveSchema(url), onFormat));
      },
    });
    const schemas = [
      { uri: SCHEMA, fileMatch: ['*'], schema },
      ...(id ? [{ uri: id, schema }] : []),
    ];
    this.#service.configure({ allowComments: true, schemas });
  }

  async validate(text: string): Promise<JsonProblem[]> {
    const { document, json, ignored } = this.#parse(text);
    const found = await this.#service.doValidation(document, json, { trailingCommas: 'ignore' });
    const isOfSchema = ({ code }: Diagnostic): boolean =>
      Number(code) >= Number(ErrorCode.SchemaResolveError);
    const problems = found
      .filter((each) => document.offsetAt(each.range.start) !== ignored || isOfSchema(each))
      .map((each) => ({
        range: { from: document.offsetAt(each.range.start), to: document.offsetAt(each.range.end) },
        severity: severityOf(each),
        message: typeof each.message === 'string' ? each.message : each.message.value,
      }));
    const matches = this.#hasFormats ? await this.#service.getMatchingSchemas(document, json) : [];
    const marked = new Set(problems.map(({ range }) => range.from));
    for (const [{ offset: from, length }, message] of formatFaults(matches)) {
      if (!marked.has(from))
        problems.push({ range: { from, to: from + length }, severity: 'warning', message });
    }
    return problems.sort((a, b) => a.range.from - b.range.from);
  }

  async complete(
    text: string,
    offset: number,
    isExplicit: boolean,
  ): Promise<CompletionResult | undefined> {
    const { document, json } = this.#parse(text);
    const node = json.getNodeFromOffset(offset, true);
    const isString = node?.type === 'string';
    const isClosed = isString && node.length > 1 && text[node.offset + node.length - 1] === '"';
    // A list here would take the Enter that is meant to end the line.
    const isTypedOut =
      node?.type === 'number' || (isClosed && offset === node.offset + node.length);
    if (isTypedOut && !isExplicit) return undefined;
    const list = await this.#service.doComplete(document, document.positionAt(offset), json);
    const items = (list?.items ?? []).filter(({ textEdit }) => !textEdit?.newText.includes(SCHEMA));
    const edit = items[0]?.textEdit;
    // With an empty answer, the rest of a free text is typed without another parse.
    if (!edit || !('range' in edit))
      return {
        from: isString ? node.offset : offset,
        items: [],
        validFor: isString ? IN_QUOTES : BARE_WORD,
      };
    const from = Math.min(offset, document.offsetAt(edit.range.start));
    return {
      from,
      // A string that is not closed runs on over whatever follows it on the line.
      to: isString && !isClosed ? offset : Math.max(offset, document.offsetAt(edit.range.end)),
      items: items.map(itemOf),
      validFor: isString ? IN_QUOTES : BARE_WORD,
    };
  }

  async hover(text: string, offset: number): Promise<string> {
    const { document, json } = this.#parse(text);
    const node = valueAt(json, offset);
    if (!node) return '';
    const matching = await this.#service.getMatchingSchemas(document, json);
    const schemas = matching.filter((each) => each.node === node).map(({ schema }) => schema);
    return describe(schemas, node.value);
  }

  #parse(text: string): Parsed {
    if (this.#parsed?.text === text) return this.#parsed;
    const document = TextDocument.create(TEXT, 'jsonc', 0, text.replace(/^\ufeff/, ' '));
    const json = this.#service.parseJSONDocument(document);
    const members = json.root?.type === 'object' ? json.root.properties : [];
    const address = members.find(({ keyNode }) => keyNode.value === '$schema')?.valueNode;
    // The service would put the text's own schema, which it cannot get, in the place of the given one.
    const isIgnored = address?.type === 'string' && !this.#followsAddresses;
    if (isIgnored) Object.assign(address, { value: SCHEMA });
    return (this.#parsed = {
      text,
      document,
      json,
      ignored: isIgnored ? address.offset : undefined,
    });
  }
}
