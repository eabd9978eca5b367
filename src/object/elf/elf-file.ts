/** The header and the section table of an ELF relocatable, checked so that nothing in them points outside the file. */
import type { FileContent } from '../../source/files';
import { type Int, toInt } from '../../support/int';
import { nameAt } from '../name-at';
import { ObjectError } from '../object-error';
import {
  ELF_MAGIC,
  ELF32,
  ELF64,
  ElfClass,
  ElfData,
  FileType,
  type RecordSizes,
  SectionIndex,
  SectionType,
  X86Machine,
} from './constants';

export interface ElfSection {
  readonly nameOffset: number;
  readonly type: number;
  readonly flags: number;
  readonly offset: number;
  readonly size: Int;
  readonly link: number;
  readonly info: number;
  readonly alignment: Int;
  readonly entrySize: number;
}

const ONLY_X86 = 'only little-endian i386 and x86-64 ELF objects can be linked';
const NOT_RELOCATABLE: Readonly<Record<number, string | undefined>> = {
  [FileType.executable]: 'an executable',
  [FileType.shared]: 'a shared object',
  [FileType.core]: 'a core dump',
};

export const isElf = (content: FileContent): content is Uint8Array =>
  typeof content !== 'string' && ELF_MAGIC.every((byte, index) => content[index] === byte);

export function damaged(message: string): never {
  throw new ObjectError(message, 'the file is damaged: compile or assemble its source again');
}

function recordSizesOf(bytes: Uint8Array): RecordSizes {
  const [elfClass, data] = bytes.subarray(4, 6);
  const sizes = elfClass === ElfClass.bits64 ? ELF64 : ELF32;
  if (bytes.length < sizes.fileHeader) damaged('the ELF file is cut short within its header');
  if (elfClass !== ElfClass.bits32 && elfClass !== ElfClass.bits64) damaged(`the ELF class ${elfClass} is unknown`);
  if (data === ElfData.big) throw new ObjectError('the ELF file is big-endian', ONLY_X86);
  if (data !== ElfData.little) damaged(`the ELF byte order ${data} is unknown`);
  return sizes;
}

export class ElfFile {
  readonly sizes: RecordSizes;
  readonly cpu: keyof typeof X86Machine;
  readonly view: DataView;
  readonly sections: readonly ElfSection[];
  private readonly namesSection: number;

  constructor(readonly bytes: Uint8Array) {
    this.sizes = recordSizesOf(bytes);
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.cpu = this.sizes === ELF64 ? 'x86-64' : 'i386';
    this.checkKind();
    this.sections = this.readSections();
    const namesSection = this.view.getUint16(this.sizes.fileHeader - 2, true);
    this.namesSection = namesSection === SectionIndex.extended ? this.sections[0].link : namesSection;
  }

  word(offset: number): number {
    return this.view.getUint32(offset, true);
  }

  /** An unsigned field as wide as an address. */
  address(offset: number): Int {
    const narrow = this.sizes === ELF32 || this.word(offset + 4) === 0;
    return narrow ? this.word(offset) : toInt(this.view.getBigUint64(offset, true));
  }

  section(index: number, user: string): ElfSection {
    return this.sections[index] ?? damaged(`${user} names section ${index}, but there are ${this.sections.length}`);
  }

  contentsOf({ type, offset, size }: ElfSection): Uint8Array {
    return this.bytes.subarray(offset, type === SectionType.noBits || type === 0 ? offset : offset + Number(size));
  }

  nameOf(section: ElfSection): string {
    return this.string(this.section(this.namesSection, 'the ELF header'), section.nameOffset);
  }

  string(table: ElfSection, offset: number): string {
    const strings = this.contentsOf(table);
    const end = table.type === SectionType.strings ? strings.indexOf(0, offset) : -1;
    if (end < 0) damaged(`the name at offset ${offset} is not in a string table`);
    return nameAt(strings, offset, end);
  }

  /** The file offset of each record in a table. */
  recordsOf(section: ElfSection, recordSize: number): number[] {
    const count = this.contentsOf(section).length / recordSize;
    if (!Number.isInteger(count)) damaged(`the section '${this.nameOf(section)}' ends within an entry`);
    return Array.from({ length: count }, (_, index) => section.offset + index * recordSize);
  }

  private checkKind(): void {
    const type = this.view.getUint16(16, true);
    if (type !== FileType.relocatable) {
      const kind = NOT_RELOCATABLE[type] ?? `of the unknown type ${type}`;
      throw new ObjectError(`the ELF file is ${kind}, not a relocatable object`, 'link .o files and archives of them');
    }
    const machine = this.view.getUint16(18, true);
    if (machine === X86Machine[this.cpu]) return;
    const known = Object.entries(X86Machine).find(([, number]) => number === machine);
    const bits = this.sizes.address * 8;
    throw new ObjectError(`the ELF${bits} file is for the unsupported machine ${known?.[0] ?? machine}`, ONLY_X86);
  }

  private readSections(): ElfSection[] {
    const { address, fileHeader, sectionHeader } = this.sizes;
    const start = Number(this.address(24 + 2 * address));
    if (start === 0) damaged('the ELF file has no section table');
    if (this.view.getUint16(fileHeader - 6, true) !== sectionHeader)
      damaged("the ELF file's section headers have a wrong size");
    this.need(start + sectionHeader, 'its section table');
    // A count that does not fit the header is the size of section 0.
    const count = this.view.getUint16(fileHeader - 4, true) || Number(this.readSection(start).size) || 1;
    this.need(start + count * sectionHeader, 'its section table');
    return Array.from({ length: count }, (_, index) => {
      const section = this.readSection(start + index * sectionHeader);
      const inFile = section.type !== 0 && section.type !== SectionType.noBits;
      if (inFile) this.need(section.offset + Number(section.size), `section ${index}`);
      return section;
    });
  }

  private readSection(at: number): ElfSection {
    const { address } = this.sizes;
    return {
      nameOffset: this.word(at),
      type: this.word(at + 4),
      flags: this.word(at + 8),
      offset: Number(this.address(at + 8 + 2 * address)),
      size: this.address(at + 8 + 3 * address),
      link: this.word(at + 8 + 4 * address),
      info: this.word(at + 12 + 4 * address),
      alignment: this.address(at + 16 + 4 * address),
      entrySize: Number(this.address(at + 16 + 5 * address)),
    };
  }

  private need(end: number, what: string): void {
    const { length } = this.bytes;
    if (end > length) damaged(`the ELF file is cut short: it has ${length} bytes, but ${what} ends at byte ${end}`);
  }
}
