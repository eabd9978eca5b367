/** Reads an ELF relocatable into the object model. */
import { NONE, type ObjectArea, type ObjectModule, type ObjectSymbol } from '../model';
import { ObjectError } from '../object-error';
import { ELF64, SectionFlag, SectionType, SymbolBinding, SymbolType } from './constants';
import { damaged, ElfFile, type ElfSection } from './elf-file';
import { readCode } from './read-code';
import type { Referent } from './read-relocations';
import { checkedAlignment, type ElfSymbol, objectSymbolOf, readSymbolTable } from './read-symbols';

const COMDAT = 1;
/** All that an object holds when GCC left its code to link-time optimisation. */
const SLIM_LTO_SYMBOL = '__gnu_lto_slim';

const FOR_TOOLS = /^\.(?:comment$|line$|gdb_index$|note|z?debug|stab|gnu\.|llvm)/;

/** Boot code often declares a section without flags, and leaves it to a script to put it among loaded ones. */
function isLoadable(elf: ElfFile, section: ElfSection): boolean {
  const { type, flags } = section;
  if (flags & SectionFlag.allocate) return type !== 0;
  return (type === SectionType.programBits || type === SectionType.noBits) && !FOR_TOOLS.test(elf.nameOf(section));
}

/** The signature of each section that is in a COMDAT group. */
function readGroups(elf: ElfFile, symbols: readonly ElfSymbol[]): Map<ElfSection, string> {
  const groups = new Map<ElfSection, string>();
  for (const table of elf.sections.filter((section) => section.type === SectionType.group)) {
    const [flags, ...members] = elf.recordsOf(table, 4).map((at) => elf.word(at));
    const { name, section } = symbols[table.info] ?? damaged(`a section group names the missing symbol ${table.info}`);
    const signature = name === '' && typeof section === 'number' ? elf.nameOf(elf.sections[section]) : name;
    if (flags & COMDAT) for (const member of members) groups.set(elf.section(member, 'a section group'), signature);
  }
  return groups;
}

function areaOf(
  name: string,
  section: Pick<ElfSection, 'type' | 'flags' | 'size' | 'alignment' | 'entrySize'>,
  group?: string,
): ObjectArea {
  const { type, flags, size, entrySize } = section;
  if (flags & SectionFlag.threadLocal) {
    throw new ObjectError(`the section '${name}' is thread-local storage, which is unsupported`);
  }
  return {
    name,
    size,
    absolute: false,
    overlay: false,
    paged: false,
    flags,
    unitBytes: 1,
    alignment: checkedAlignment(section.alignment, `the section '${name}'`),
    bank: NONE,
    address: 0,
    section: {
      hasContents: type !== SectionType.noBits,
      type,
      entrySize,
      group: group ?? (name.startsWith('.gnu.linkonce.') ? name : undefined),
    },
  };
}

/** The symbols worth keeping, and what each entry of the table became. A section's own symbol becomes its area. */
function convertSymbols(table: readonly ElfSymbol[], areaOfSection: readonly number[]): [ObjectSymbol[], Referent[]] {
  const symbols: ObjectSymbol[] = [];
  const referents = table.map((entry, index): Referent => {
    if (entry.name === SLIM_LTO_SYMBOL) {
      throw new ObjectError("the object holds only GCC's intermediate code", 'compile without -flto');
    }
    // Entry 0 stands for no symbol, which counts as 0.
    const symbol = objectSymbolOf(index === 0 ? { ...entry, section: 'absolute' } : entry, areaOfSection);
    if (entry.type === SymbolType.section && symbol.area !== NONE) {
      return { target: 'area', index: symbol.area, addend: entry.value };
    }
    if (entry.binding === SymbolBinding.local && !symbol.defined)
      damaged(`the local symbol '${entry.name}' is undefined`);
    return { target: 'symbol', index: symbols.push(symbol) - 1, addend: 0 };
  });
  return [symbols, referents];
}

export function readElf(file: string, bytes: Uint8Array): ObjectModule {
  const elf = new ElfFile(bytes);
  const table = readSymbolTable(elf);
  const groups = readGroups(elf, table);
  const loaded: ElfSection[] = [];
  const areaOfSection = elf.sections.map((section) => (isLoadable(elf, section) ? loaded.push(section) - 1 : NONE));
  const areas = loaded.map((section) => areaOf(elf.nameOf(section), section, groups.get(section)));
  const [symbols, referents] = convertSymbols(table, areaOfSection);
  const { code, chunks, slotBytes } = readCode(elf, loaded, referents);
  if (slotBytes > 0) {
    const flags = SectionFlag.allocate | SectionFlag.write;
    const slot = elf.sizes.address;
    areas.push(
      areaOf('.got', { type: SectionType.programBits, flags, size: slotBytes, alignment: slot, entrySize: slot }),
    );
  }
  const stackNote = elf.sections.find((section) => elf.nameOf(section) === '.note.GNU-stack');
  return {
    name: '',
    file,
    format: elf.sizes === ELF64 ? 'elf64' : 'elf32',
    cpu: elf.cpu,
    options: undefined,
    executableStack: stackNote && (stackNote.flags & SectionFlag.execute) !== 0,
    byteOrder: 'little',
    addressBytes: elf.sizes.address,
    mergeModes: [],
    banks: [],
    areas,
    symbols,
    code,
    units: undefined,
    chunks,
  };
}
