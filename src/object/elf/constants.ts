/** The numbers of the ELF specification that the reader and the writer use. */

export const ELF_MAGIC = [0x7f, 0x45, 0x4c, 0x46] as const;
export const ElfClass = { bits32: 1, bits64: 2 } as const;
export const ElfData = { little: 1, big: 2 } as const;
export const FileType = { relocatable: 1, executable: 2, shared: 3, core: 4 } as const;
export const X86Machine = { i386: 3, 'x86-64': 62 } as const;

export const SectionType = {
  programBits: 1,
  symbols: 2,
  strings: 3,
  relocationsWithAddends: 4,
  note: 7,
  noBits: 8,
  relocations: 9,
  group: 17,
  symbolSectionIndices: 18,
} as const;

export const SectionFlag = {
  write: 1,
  allocate: 2,
  execute: 4,
  merge: 0x10,
  strings: 0x20,
  threadLocal: 0x400,
} as const;
export const SectionIndex = {
  undefined: 0,
  reserved: 0xff00,
  absolute: 0xfff1,
  common: 0xfff2,
  extended: 0xffff,
} as const;

export const SymbolBinding = { local: 0, global: 1, weak: 2, unique: 10 } as const;
export const SymbolType = { none: 0, object: 1, function: 2, section: 3, file: 4, indirectFunction: 10 } as const;

export const PROPERTY_SECTION = '.note.gnu.property';

export const SegmentType = { load: 1, note: 4, programHeaders: 6, stack: 0x6474e551, properties: 0x6474e553 } as const;
export const SegmentFlag = { execute: 1, write: 2, read: 4 } as const;

/** The sizes of the file's records. */
export interface RecordSizes {
  readonly address: number;
  readonly fileHeader: number;
  readonly programHeader: number;
  readonly sectionHeader: number;
  readonly symbol: number;
}

export const ELF32: RecordSizes = { address: 4, fileHeader: 52, programHeader: 32, sectionHeader: 40, symbol: 16 };
export const ELF64: RecordSizes = { address: 8, fileHeader: 64, programHeader: 56, sectionHeader: 64, symbol: 24 };
