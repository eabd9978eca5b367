/** Makes every file that a call asks for, in memory. */
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { type ImageFiles, writeImage } from '../../image/write';
import type { LinkerDialect } from '../../linker/dialect';
import type { LinkedImage } from '../../linker/model';
import { mapOf } from '../../reports/map-text';
import { writeNoice } from '../../reports/noice';
import { baseName, extensionOf, withoutExtension, withoutFileType, withSlashes } from '../../source/paths';
import type { Disk } from '../disk';
import type * as Extras from '../entries/link-extras';
import type { BundleLoader } from '../launch';
import { type OptionValues, textOption } from '../long-options';
import { type Linked, type OutputFile, relocatedListings } from './listings';
import { outputStem } from './request';
import type { Settings } from './settings';

export type { OutputFile };

export interface Call {
  readonly options: OptionValues;
  readonly settings: Settings;
  readonly disk: Disk;
  readonly load: BundleLoader;
  readonly diagnostics: Diagnostic[];
}

export interface Outputs {
  readonly images: readonly OutputFile[];
  readonly reports: readonly OutputFile[];
}

type Job = Call & Linked;

const extras = ({ load }: Call): typeof Extras => load<typeof Extras>('link-extras');

/** The outputs' path without an extension. */
function stemOf({ options, settings, disk }: Call, dialect: LinkerDialect, image?: LinkedImage): string {
  const output = textOption(options, 'output');
  return output === undefined ? outputStem(settings, dialect.commands, disk, image) : withoutFileType(output);
}

/** The path of the image, or of a bank's part of it. */
function imagePath(call: Call, dialect: LinkerDialect, image?: LinkedImage, suffix = ''): string {
  const { format = 'binary', imageName = '' } = call.settings;
  const width = Math.min(4, Math.max(2, image?.machine.addressBytes ?? 2)) - 2;
  const usual = format === 'elf' ? '.elf' : format === 'binary' ? '.bin' : dialect.commands.extensions[format][width];
  const onlyExtension = /^\.[^./\\]+$/.test(imageName);
  const name =
    imageName === '' || onlyExtension ? stemOf(call, dialect, image) : withoutExtension(withSlashes(imageName));
  return name + suffix + (onlyExtension ? imageName : extensionOf(imageName) || usual);
}

export const withheld = (files: readonly OutputFile[]): OutputFile[] =>
  files.map(({ path }) => ({ path, bytes: undefined }));

/** What a link that came to nothing leaves: not even an older image. */
export function unmadeImage(call: Call, dialect: LinkerDialect, image?: LinkedImage): Outputs {
  // A name that the user chose could be that of an input which the link never came to read.
  const removable =
    call.settings.format !== undefined && (image !== undefined || call.settings.imageName === undefined);
  return {
    images: removable ? [{ path: imagePath(call, dialect, image), bytes: undefined }] : [],
    reports: [],
  };
}

function imageFiles(job: Job): readonly OutputFile[] {
  const { image, dialect, settings, diagnostics } = job;
  const { format, fill } = settings;
  if (format === undefined) return [];
  const style = settings.startInEndRecord ? { ...dialect.records, startAddress: 'type-1' as const } : dialect.records;
  const written: ImageFiles =
    format === 'elf' ? extras(job).writeElf(image, { fill }) : writeImage(image, format, style, { fill });
  diagnostics.push(...written.diagnostics);
  if (written.files.length === 0) return unmadeImage(job, dialect, image).images;
  return written.files.map(({ suffix, bytes }) => ({ path: imagePath(job, dialect, image, suffix), bytes }));
}

function noiceFile({ image, dialect, settings }: Job, images: readonly OutputFile[]): Uint8Array {
  const sources = dialect.reports.copiesDebugLines ? image.modules.flatMap(({ object }) => object.debugFile ?? []) : [];
  return writeNoice(image, dialect.reports.map, {
    linkerSymbols: settings.mapsLinkerSymbols,
    imageFiles: images.map(({ path }) => path),
    commands: sources.map((source) => `FILE ${source}`),
  });
}

/** As in sdld, this report is also what checks the sizes of external RAM and of code. */
function memoryFile({ image, dialect, settings, diagnostics }: Job): Uint8Array | undefined {
  const report = dialect.reports.memory?.(image, settings.limits);
  const missing: Diagnostic = {
    severity: 'warning',
    code: 'command',
    message: 'only the 8051 and the 68HC08 have a .mem report',
  };
  diagnostics.push(...(report?.diagnostics ?? [missing]));
  return report?.bytes;
}

export function outputsOf(job: Job): Outputs {
  const { image, dialect, request, settings, options } = job;
  const { radix, wide, mapsLinkerSymbols: linkerSymbols } = settings;
  const images = imageFiles(job);
  const stem = stemOf(job, dialect, image);
  const wanted: [path: string | undefined | false, make: () => Uint8Array | undefined][] = [
    [settings.map && `${stem}.map`, () => mapOf(image, dialect, request, { radix, wide, linkerSymbols })],
    [settings.noice && `${stem}.noi`, () => noiceFile(job, images)],
    [settings.memorySummary && `${stem}.mem`, () => memoryFile(job)],
    [textOption(options, 'mapJson'), () => extras(job).writeMapJson(image)],
    [textOption(options, 'mapHtml'), () => extras(job).writeMapHtml(image, baseName(stem))],
  ];
  const reports = wanted.flatMap(([path, make]) => (path ? [{ path, bytes: make() }] : []));
  // sdld stops at a .mem report that shows a shortage, before it writes an image.
  const short = settings.memorySummary && job.diagnostics.some(({ code }) => code === 'placement' || code === 'memory');
  return {
    images: short ? withheld(images) : images,
    reports: settings.listings ? [...reports, ...relocatedListings(job)] : reports,
  };
}
