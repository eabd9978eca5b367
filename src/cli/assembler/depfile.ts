const escaped = (path: string): string => path.replace(/[ #:]/g, '\\$&').replaceAll('$', '$$$$');
/** A `%` would make the rule a pattern. Among the prerequisites it is plain. */
const asTarget = (path: string): string => escaped(path).replaceAll('%', '\\%');

/** A rule in make's syntax. Each include also gets an empty rule, so that deleting it does not stop make. */
export function dependencyRules(target: string, sources: readonly string[], includes: readonly string[]): string {
  const rule = `${asTarget(target)}: ${[...new Set([...sources, ...includes])].map(escaped).join(' ')}\n`;
  return rule + includes.map((path) => `\n${asTarget(path)}:\n`).join('');
}
