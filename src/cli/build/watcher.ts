/** Tells when a file that was read, or sought, changes. */
import type { FSWatcher } from 'node:fs';
import { folderOf } from '../../source/paths';
import { fs } from '../node';
import type { Snapshot } from './snapshot';

/** An editor saves in several steps; this lets it finish. */
const SETTLE_MILLISECONDS = 10;
/** For folders that cannot be watched: those on a network, and those that do not exist yet. */
const POLL_MILLISECONDS = 1000;

export class Watcher {
  private readonly folders = new Map<string, FSWatcher>();
  private snapshots: readonly Snapshot[] = [];
  private pending: NodeJS.Timeout | undefined;

  constructor(private readonly onChange: () => void) {
    setInterval(() => this.check(), POLL_MILLISECONDS);
  }

  /** In place of those before. */
  follow(snapshots: readonly Snapshot[]): void {
    this.snapshots = snapshots;
    // Folders rather than files, because editors replace a file instead of writing to it.
    for (const { states } of snapshots) for (const path of states.keys()) this.watchFolder(folderOf(path) || '.');
    // A file may have changed before its folder was watched.
    this.checkSoon();
  }

  private check(): void {
    if (!this.snapshots.every((snapshot) => snapshot.isCurrent())) this.onChange();
  }

  private checkSoon(): void {
    clearTimeout(this.pending);
    this.pending = setTimeout(() => this.check(), SETTLE_MILLISECONDS);
  }

  private watchFolder(folder: string): void {
    if (this.folders.has(folder) || !fs.existsSync(folder)) return;
    try {
      const watcher = fs.watch(folder, () => this.checkSoon());
      watcher.on('error', () => this.folders.delete(folder));
      this.folders.set(folder, watcher);
    } catch {
      // The system has no watches left, so polling covers this folder.
    }
  }
}
