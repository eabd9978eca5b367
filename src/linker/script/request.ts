/** From a link request that names scripts to one that the linker core can run. */
import { type Diagnostic, hasErrors } from '../../diagnostics/diagnostic';
import { type FileReader, type FoundFile, findFile } from '../../source/files';
import { baseName, folderOf, joinPath, normalisePath, withoutExtension } from '../../source/paths';
import type { LinkerDialect } from '../dialect';
import type { LinkRequest } from '../request';
import {
  type CommandInput,
  holdsElf,
  implicitScript,
  type ScriptRequest,
  startsWithElf,
  toLinkInputs,
  ungrouped,
} from './command-inputs';
import { scriptError } from './fault';
import { namedFiles } from './files';
import { scriptLayout } from './layout';
import { ScriptParser } from './parse';
import type { Name, Script } from './syntax';
import { assignmentsOf, symbolUses } from './uses';

export interface ScriptOutcome {
  /** Undefined after an error. */
  readonly request: LinkRequest | undefined;
  readonly script: Script;
  readonly diagnostics: readonly Diagnostic[];
}

const fileNames = (inputs: readonly CommandInput[]): string[] =>
  ungrouped(inputs).flatMap((input) =>
    input.type === 'module' ? input.module.file : input.type === 'file' ? input.name : [],
  );

/** Reads the scripts among the inputs, and puts the files that they name in their place. */
class InputExpander {
  replacesDefault = false;
  private readonly reader: FileReader;
  private readonly given: ReadonlySet<string>;
  private readonly givenStems: ReadonlySet<string>;
  /** The files that a script has brought in before the command line came to them. */
  private readonly early = new Set<string>();
  private readonly linked = new Set<string>();
  private readonly reading = new Set<string>();

  constructor(
    request: ScriptRequest,
    private readonly parser: ScriptParser,
    private readonly diagnostics: Diagnostic[],
  ) {
    this.reader = request.reader;
    this.given = new Set(fileNames(request.inputs).map(normalisePath));
    this.givenStems = new Set([...this.given].map((path) => withoutExtension(baseName(path)).toLowerCase()));
  }

  expand(inputs: readonly CommandInput[]): CommandInput[] {
    return inputs.flatMap((input): CommandInput[] => {
      if (input.type === 'group') return [{ type: 'group', inputs: this.expand(input.inputs) }];
      if (input.type === 'script') {
        this.replacesDefault = true;
        return this.read(input.name);
      }
      if (input.type !== 'file') return [input];
      const path = normalisePath(input.name);
      if (this.early.delete(path)) return [];
      this.linked.add(path);
      const script = implicitScript(this.reader, input.name);
      if (script === undefined) return [input];
      if (!this.reading.has(path)) {
        this.reading.add(path);
        return this.read(script);
      }
      this.diagnostics.push(scriptError(input.span, `the script '${input.name}' is an input more than once`));
      return [];
    });
  }

  /** A script's file is sought in the working folder, in the search folders and beside the script. */
  locate({ text, span }: Name): CommandInput & { readonly name: string } {
    if (text.startsWith('-l')) return { type: 'library', name: text.slice(2), span };
    const folders = ['', ...this.parser.script.searchFolders, folderOf(span.file)];
    const found = findFile(
      this.reader,
      folders.map((folder) => joinPath(folder, text)),
    );
    return { type: 'file', name: found?.path ?? text, span };
  }

  private read(file: string | FoundFile): CommandInput[] {
    const { script } = this.parser;
    const [inputCount, statementCount] = [script.inputs.length, script.statements.length];
    this.parser.parseFile(file);
    const named = namedFiles(script.statements.slice(statementCount));
    const listed = script.inputs.slice(inputCount).flatMap(({ group, files }): CommandInput[] => {
      const inputs = files.map((name) => this.locate(name));
      return group ? [{ type: 'group', inputs }] : inputs;
    });
    return [...this.expand(listed), ...named.flatMap((name) => this.bringIn(name))];
  }

  /** As in ld, an ELF object is linked where a rule first names it. The order of `.rel` inputs stays as it is given. */
  private bringIn(name: Name): CommandInput[] {
    const input = this.locate(name);
    const path = normalisePath(input.name);
    const content = this.reader.read(input.name);
    if (content === undefined || this.linked.has(path) || name.text === this.parser.script.startup?.text) return [];
    const elf = holdsElf(this.reader, input.name);
    if (!elf && this.givenStems.has(withoutExtension(baseName(path)).toLowerCase())) return [];
    this.linked.add(path);
    if (this.given.has(path)) this.early.add(path);
    return [input];
  }
}

/** `STARTUP` puts its file first, even if the command line has it elsewhere. */
function withStartup(
  inputs: readonly CommandInput[],
  first: (CommandInput & { name: string }) | undefined,
): CommandInput[] {
  if (first === undefined) return [...inputs];
  const isFirst = (input: CommandInput): boolean =>
    input.type === 'file' && normalisePath(input.name) === normalisePath(first.name);
  return [first, ...inputs.filter((input) => !isFirst(input))];
}

/** What a script assigns needs no library; what it uses may come from one. */
function libraryDemands(script: Script, request: ScriptRequest): Pick<LinkRequest, 'wanted' | 'promised'> {
  const assignments = assignmentsOf(script);
  const assigned = new Set(assignments.map(({ symbol }) => symbol.text));
  const { used, tested } = symbolUses(script, () => false);
  const entry = request.entry ?? script.entry?.text;
  const needed = [...used].filter((name) => !tested.has(name) && !assigned.has(name));
  return {
    wanted: [
      ...(request.wanted ?? []),
      ...(entry ? [entry] : []),
      ...script.externals.map(({ text }) => text),
      ...needed,
    ],
    promised: [
      ...(request.promised ?? []),
      ...assignments.filter(({ provided }) => !provided).map(({ symbol }) => symbol.text),
    ],
  };
}

/** Reads the request's scripts, and gives a request whose inputs and layout follow them. */
export function withScripts(request: ScriptRequest, dialect: LinkerDialect): ScriptOutcome {
  const diagnostics: Diagnostic[] = [];
  const parser = new ScriptParser(request.reader, diagnostics);
  const { script } = parser;
  script.searchFolders.push(...(request.searchFolders ?? []));
  for (const text of request.definitions ?? []) parser.parseDefinition(text);
  const expander = new InputExpander(request, parser, diagnostics);
  const expanded = expander.expand(request.inputs);
  const ordered = withStartup(expanded, script.startup && expander.locate(script.startup));
  const inputs = hasErrors(diagnostics) ? [] : toLinkInputs(ordered, request.reader, script.searchFolders, diagnostics);
  if (hasErrors(diagnostics)) return { request: undefined, script, diagnostics };

  const options = {
    ...request,
    replacesDefault: expander.replacesDefault,
    writesElf: request.writesElf?.(script),
    keepsSectionsWhole: request.namesOtherFormat?.(script),
  };
  const layout = scriptLayout(script, options, dialect);
  const caseSensitive = startsWithElf(request.reader, inputs) || request.caseSensitive;
  const checksReservedSpace = request.checksReservedSpace && !expander.replacesDefault;
  const checked = request.checked || expander.replacesDefault;
  return {
    request: {
      ...request,
      ...libraryDemands(script, request),
      inputs,
      layout,
      caseSensitive,
      checked,
      checksReservedSpace,
    },
    script,
    diagnostics,
  };
}
