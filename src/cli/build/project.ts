/** A project's sources and link, built as often as wanted. A source whose files have not changed is not assembled again. */
import type { LinkerDialect } from '../../linker/dialect';
import { type CommandInput, ungrouped } from '../../linker/script/command-inputs';
import type { FileReader } from '../../source/files';
import { dependencyRules } from '../assembler/depfile';
import { Disk } from '../disk';
import type { BundleLoader } from '../launch';
import { deliver, withoutStaleImage } from '../link/deliver';
import { abandon, type LinkProduct, produce } from '../link/outputs';
import { planLink } from '../link/plan';
import type { OutputFile } from '../linker/outputs';
import { type OptionValues, textOption } from '../long-options';
import { Progress } from './progress';
import { Snapshot } from './snapshot';
import { assembleUnit, isSource, type Unit, type UnitSettings } from './unit';

export interface BuildCall extends UnitSettings {
  readonly command: string;
  readonly values: OptionValues;
  readonly inputs: readonly CommandInput[];
  /** The module of a user's CPU, on which the image depends too. */
  readonly cpuFiles: readonly string[];
  readonly linkerDialect: LinkerDialect;
  readonly load: BundleLoader;
}

export class Project {
  readonly sources: readonly string[];
  /** What the last build read: one for each source, and one for the link. */
  snapshots: Snapshot[] = [];
  /** The sources that the last build assembled. */
  assembled = 0;
  private readonly units = new Map<string, { unit: Unit; snapshot: Snapshot }>();
  /** The units whose files are on the disk. */
  private readonly written = new WeakSet<Unit>();

  constructor(private readonly call: BuildCall) {
    const names = ungrouped(call.inputs).flatMap((input) => (input.type === 'file' ? input.name : []));
    this.sources = [...new Set(names.filter(isSource))];
  }

  /** @returns the exit status */
  build(): number {
    const { inputs, values, cpuFiles } = this.call;
    const disk = new Disk();
    for (const path of cpuFiles) disk.protect(path);
    return withoutStaleImage(disk, { options: values, inputs }, () => this.buildOn(disk));
  }

  private buildOn(disk: Disk): number {
    const { command, inputs, values } = this.call;
    this.snapshots = [];
    const units = this.assembleAll(disk);
    const linked = units.every((unit) => unit.input) ? this.link(disk, units) : this.failure(disk);
    const fresh = units.filter((unit) => !this.written.has(unit));
    const product: LinkProduct = {
      ...linked,
      diagnostics: [...units.flatMap((unit) => unit.diagnostics), ...linked.diagnostics],
      printed: [...fresh.flatMap((unit) => unit.messages.map((message) => `${message}\n`)), ...linked.printed],
      reports: [
        ...fresh.flatMap((unit) => [...unit.objectFiles, ...(values.listings ? unit.listingFiles : [])]),
        ...linked.reports,
        ...this.dependencyFile(linked),
      ],
    };
    const status = deliver(command, product, disk, inputs);
    for (const unit of fresh) this.written.add(unit);
    return status;
  }

  private snapshot(disk: Disk): Snapshot {
    const snapshot = new Snapshot(disk, this.call.values.watch === true);
    this.snapshots.push(snapshot);
    return snapshot;
  }

  private assembleAll(disk: Disk): Unit[] {
    const progress = new Progress();
    this.assembled = 0;
    try {
      return this.sources.map((name, index) => {
        progress.show(index + 1, this.sources.length, name);
        return this.unitOf(name, disk);
      });
    } finally {
      progress.clear();
    }
  }

  private unitOf(name: string, disk: Disk): Unit {
    const earlier = this.units.get(name);
    if (earlier?.snapshot.isCurrent()) {
      for (const path of earlier.snapshot.found) disk.protect(path);
      this.snapshots.push(earlier.snapshot);
      return earlier.unit;
    }
    const snapshot = this.snapshot(disk);
    const unit = assembleUnit(name, snapshot, this.call);
    this.units.set(name, { unit, snapshot });
    this.assembled++;
    return unit;
  }

  private withModules(inputs: readonly CommandInput[]): CommandInput[] {
    return inputs.map((input) => {
      if (input.type === 'group') return { ...input, inputs: this.withModules(input.inputs) };
      return (input.type === 'file' && this.units.get(input.name)?.unit.input) || input;
    });
  }

  private link(disk: Disk, units: readonly Unit[]): LinkProduct {
    const { values: options, linkerDialect: dialect, load } = this.call;
    const listings = new Map(
      units.flatMap((unit) => unit.listingFiles.map(({ path, bytes }) => [path, bytes] as const)),
    );
    const files = this.snapshot(disk);
    const reader: FileReader = {
      read: (path) => listings.get(path) ?? files.read(path),
      list: (folder) => files.list(folder),
    };
    const call = { options, inputs: this.withModules(this.call.inputs), dialect, reader, load };
    return produce(planLink(call), call);
  }

  /** No image, not even an older one. The scripts are still read, because one of them may name it. */
  private failure(disk: Disk): LinkProduct {
    const { values: options, linkerDialect: dialect, load } = this.call;
    const inputs = ungrouped(this.call.inputs).filter((input) => input.type !== 'file' || !isSource(input.name));
    const call = { options, inputs, dialect, reader: this.snapshot(disk), load };
    return abandon(planLink(call), call);
  }

  private dependencyFile({ failed, images }: LinkProduct): OutputFile[] {
    const path = textOption(this.call.values, 'depfile');
    if (path === undefined || failed || images.length === 0) return [];
    const read = new Set(this.snapshots.flatMap((snapshot) => [...snapshot.found]));
    return [{ path, bytes: Buffer.from(dependencyRules(images[0].path, [], [...read, ...this.call.cpuFiles])) }];
  }
}
