/** Deals an image's bytes out to its files, for the formats that are made of records. */
import { byteAddress, fileSuffixOf, unitBytesOf } from '../linker/blocks';
import type { Layout, LinkedImage, Section } from '../linker/model';
import { unsigned } from '../support/int';
import type { LoadFile, Run } from './records';
import type { RecordStyle } from './style';

const entrySuffixOf = (layout: Layout): string => layout.entryBank?.fileSuffix ?? '';

function runsByFile({ trail, modules, machine, layout }: LinkedImage, style: RecordStyle): Map<string, Run[]> {
  // A bank gets its file as soon as it takes memory or has the start address, even if nothing is written there.
  const files = new Map<string, Run[]>();
  const entrySuffix = layout.entry === undefined ? undefined : entrySuffixOf(layout);
  for (const { section } of modules.flatMap((module) => module.pieces)) {
    if (section === undefined) continue;
    const suffix = fileSuffixOf(section);
    if (section.size !== 0 || suffix === entrySuffix) files.set(suffix, []);
  }
  if (entrySuffix !== undefined) files.set(entrySuffix, []);
  const banks = new Set<Section['bank']>(style.restatesUpper === 'named-banks' ? [undefined] : []);
  let current: Run[] | undefined;
  let upper = 0;
  for (const block of trail) {
    const { bytes, start, end, section } = block;
    const suffix = fileSuffixOf(section);
    if (end > start && !files.has(suffix)) files.set(suffix, []);
    const runs = files.get(suffix);
    const address = Number(byteAddress(block, machine));
    const announced = style.restatesUpper !== 'never' && (!banks.has(section.bank) || address >>> 16 !== upper);
    runs?.push({
      address,
      bytes,
      start,
      end,
      breaks: runs !== current,
      announced,
    });
    banks.add(section.bank);
    current = style.breaksAtEmptyAreas && section.size === 0 ? undefined : runs;
    upper = (address + Math.max(0, end - start - 1)) >>> 16;
  }
  return files;
}

/** By bank suffix. Addresses must fit in 32 bits. */
export function loadFilesOf(image: LinkedImage, style: RecordStyle): Map<string, LoadFile> {
  const { layout, machine } = image;
  const files = runsByFile(image, style);
  if (files.size === 0) files.set('', []);
  const unitBytes = unitBytesOf(layout);
  const entryScale = style.startCountsBytes ? unitBytes : 1;
  const entry =
    layout.entry === undefined ? undefined : Number(unsigned(layout.entry, machine.addressBytes * 8)) * entryScale;

  const loadFile = (suffix: string, runs: Run[]): LoadFile => {
    const end = runs.reduce(
      (high, run) => (run.end > run.start ? Math.max(high, run.address + run.end - run.start) : high),
      0,
    );
    // Words of a 16-bit address space can reach beyond 64 KiB of bytes.
    const narrowest = unitBytes > 1 && Math.max(end - 1, entry ?? 0) > 0xffff ? 3 : 2;
    return {
      runs,
      byteCount: runs.reduce((sum, run) => sum + run.end - run.start, 0),
      end,
      addressBytes: Math.min(4, Math.max(narrowest, machine.addressBytes)),
      entry: suffix === entrySuffixOf(layout) ? entry : undefined,
    };
  };
  return new Map([...files].map(([suffix, runs]) => [suffix, loadFile(suffix, runs)]));
}
