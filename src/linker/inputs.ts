/** Reads the inputs of a link and the library modules that they need, and hands them to the resolver. */
import type { Diagnostic } from '../diagnostics/diagnostic';
import { isArchive, readArchive } from '../object/archive';
import { looksLikeObject } from '../object/looks-like-object';
import { readObjects } from '../object/read';
import { type FileContent, type FileReader, type FoundFile, findFile, withListsKept } from '../source/files';
import { missingFileHint } from '../source/missing-file';
import { baseName, folderOf, withoutExtension } from '../source/paths';
import type { LinkerDialect } from './dialect';
import {
  type Definitions,
  findInFolders,
  findLibraries,
  isLibrary,
  type Library,
  type LibraryMember,
  readLibrary,
} from './libraries';
import { type Search, searchBySymbol, searchInPlace } from './library-search';
import type { LinkSymbol, SymbolTable } from './model';
import type { FileInput, LinkInput, LinkRequest } from './request';
import type { Provenance, Resolver } from './resolver';

/** Explaining a missing file reads its folder, so a long list of them is not gone through. */
const MAX_FAILURES = 20;

function missingObjectHint(reader: FileReader, path: string): string | undefined {
  const stem = withoutExtension(baseName(path));
  const namesakes = (reader.list?.(folderOf(path)) ?? []).filter((name) => withoutExtension(name) === stem);
  const source = namesakes.find((name) => /\.(asm|s)$/i.test(name));
  if (source) return `assemble ${folderOf(path)}${source} with -o first`;
  const commands = namesakes.find((name) => /\.ln?k$/i.test(name));
  if (commands) return `to read the commands in ${folderOf(path)}${commands}, put -f before its name`;
  if (path[0] === '-') return 'flags come first in their line, before any name';
  if (/^(#|\*|\/\/)/.test(path)) return "a comment starts with ';'";
  return missingFileHint(reader, path);
}

export class InputLoader implements Search {
  /** What the dialect passes over in silence, but may explain an undefined symbol. */
  readonly remarks: string[] = [];
  readonly symbols: SymbolTable;
  private readonly promised: ReadonlySet<string>;
  private readonly reader: FileReader;
  private readonly searchedInPlace: Definitions[] = [];
  private failures = 0;

  constructor(
    private readonly request: LinkRequest,
    private readonly dialect: LinkerDialect,
    private readonly resolver: Resolver,
    private readonly diagnostics: Diagnostic[],
  ) {
    this.symbols = resolver.symbols;
    this.reader = withListsKept(request.reader);
    this.promised = new Set(request.promised?.map((name) => this.symbols.keyOf(name)));
  }

  /** Returns whether all could be read. */
  loadInputs(): boolean {
    for (const name of this.request.wanted ?? []) this.symbols.intern(name).required = true;
    for (const input of this.request.inputs) if (this.failures < MAX_FAILURES) this.load(input);
    return this.failures === 0;
  }

  /** The libraries of `-l`. Returns whether all could be read, and there is something to link. */
  searchLibraries(): boolean {
    const libraries = this.locateLibraries();
    if (libraries.length > 0 && this.symbols.all.some((symbol) => this.wants(symbol))) {
      searchBySymbol(
        this,
        libraries.flatMap((library) => this.definitionsOf(library)),
      );
    }
    if (this.failures === 0 && this.resolver.modules.length === 0) {
      this.fail({ severity: 'error', code: 'input', message: 'there is no object to link' });
    }
    return this.failures === 0;
  }

  passedOver(name: string): string | undefined {
    const key = this.symbols.keyOf(name);
    return this.searchedInPlace
      .flat()
      .find(([defined, { pulled }]) => !pulled && this.symbols.keyOf(defined) === key)?.[1].library;
  }

  wants(symbol: LinkSymbol): boolean {
    return symbol.origin === undefined && symbol.required && !this.promised.has(this.symbols.keyOf(symbol.name));
  }

  pull(member: LibraryMember, symbol: LinkSymbol, rivals: readonly LibraryMember[]): void {
    const { library, name, archive, path, emits } = member;
    member.pulled = true;
    const origin = { library, member: name, archive, symbol };
    this.addFile(archive ? `${library}(${name})` : path, member.content, {
      spelling: name,
      path,
      origin,
      source: undefined,
      emits,
    });
    if (this.dialect.warnsOfLibraries && rivals.some((rival) => rival.name !== name)) this.warnOfRivals(symbol, rivals);
  }

  /** Returns the definitions of the libraries among the input, for a group to search again. */
  private load(input: LinkInput): Definitions {
    if (input.type === 'file') return this.loadFile(input);
    if (input.type === 'module') {
      const { module, source } = input;
      this.resolver.add(module, { spelling: module.file, path: module.file, origin: undefined, source, emits: true });
      return [];
    }
    const libraries = input.inputs.map((inner) => this.load(inner));
    for (let pulled = true; pulled; ) pulled = libraries.map((library) => searchInPlace(this, library)).includes(true);
    return libraries.flat();
  }

  private loadFile(input: FileInput): Definitions {
    const { name, candidates = [name, `${name}.rel`], emits = true } = input;
    const file = findFile(this.reader, candidates);
    if (file === undefined) {
      this.reportMissing(input, input.expected ?? candidates[0]);
      return [];
    }
    const provenance = { spelling: name, path: file.path, origin: undefined, source: undefined, emits };
    if (input.whole && isArchive(file.content)) this.addMembers(file, provenance);
    else if (!isLibrary(file)) this.addFile(file.path, file.content, provenance);
    else {
      const definitions = this.definitionsOf({ ...file, folder: folderOf(file.path), emits });
      searchInPlace(this, definitions);
      this.searchedInPlace.push(definitions);
      return definitions;
    }
    return [];
  }

  private addMembers({ path, content }: FoundFile, provenance: Provenance): void {
    const { archive, diagnostics } = readArchive(path, content);
    for (const diagnostic of diagnostics) this.fail(diagnostic);
    for (const member of archive?.members ?? []) this.addFile(`${path}(${member.name})`, member.content, provenance);
  }

  private addFile(name: string, content: FileContent, provenance: Provenance): void {
    const { modules, diagnostics } = readObjects(name, content);
    for (const diagnostic of diagnostics) this.fail(diagnostic);
    for (const module of modules) this.resolver.add(module, provenance);
  }

  /** The originals know only the folders before a `-l`. What later ones hold comes last, and so displaces nothing. */
  private locateLibraries(): Library[] {
    const { reader } = this;
    const { libraries = [], libraryFolders = [] } = this.request;
    const found: Library[] = [];
    const late: Library[] = [];
    for (const request of libraries) {
      const laterFolders = libraryFolders.slice(request.folders.length);
      const first = findLibraries(reader, request);
      const others = findInFolders(reader, { ...request, folders: laterFolders });
      found.push(...first);
      late.push(...others);
      if (first.length + others.length > 0) continue;
      const folders = [...request.folders, ...laterFolders];
      const places = folders.length === 0 ? 'and no -k names a folder' : `in ${folders.join(' or ')}`;
      this.remark(`the library '${request.name}' was not found ${places}`, `Couldn't find library '${request.name}'`);
    }
    return [...found, ...late.filter(({ path }) => !found.some((other) => other.path === path))];
  }

  private definitionsOf(library: Library): Definitions {
    if (looksLikeObject(library.content)) {
      this.remarks.push(`${library.path} is an object, not a library: name it among the files, or in a .lib list`);
      return [];
    }
    const { definitions, missing, diagnostics } = readLibrary(this.reader, library, this.dialect.membersBesideList);
    for (const diagnostic of diagnostics) this.fail(diagnostic);
    for (const path of this.dialect.warnsOfLibraries ? missing : missing.slice(0, MAX_FAILURES)) {
      this.remark(`${library.path} lists '${path}', which was not found`, `Cannot open library module ${path}`);
    }
    return definitions;
  }

  private fail(diagnostic: Diagnostic): void {
    this.diagnostics.push(diagnostic);
    if (diagnostic.severity === 'error') this.failures++;
  }

  private remark(message: string, legacy: string): void {
    if (!this.dialect.warnsOfLibraries) this.remarks.push(message);
    else
      this.diagnostics.push({ severity: 'warning', code: 'library', legacy: [`?ASlink-Warning-${legacy}`], message });
  }

  private reportMissing({ span }: FileInput, path: string): void {
    this.fail({
      severity: 'error',
      code: 'missing-file',
      legacy: [this.dialect.messages.cannotOpen(path)],
      message: `cannot find '${path}'`,
      span,
      hint: missingObjectHint(this.reader, path),
    });
  }

  private warnOfRivals({ name }: LinkSymbol, rivals: readonly LibraryMember[]): void {
    this.diagnostics.push({
      severity: 'warning',
      code: 'library',
      legacy: [
        `?ASlink-Warning-Definition of public symbol '${name}' found more than once:`,
        ...rivals.map((rival) => `   Library: '${rival.library}', Module: '${rival.name}'`),
      ],
      message: `several library modules define '${name}'; the one linked is ${rivals[0].name}`,
      file: rivals[0].library,
    });
  }
}
