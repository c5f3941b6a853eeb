import { basename } from 'node:path';
import type { Plugin } from 'rollup';

/**
 * A dependency may not tree-shake, so each module that imports one gets a file that a bundler can drop whole. What
 * such a module needs of ours goes in a third file, or else using that would bring the dependency too.
 */
export function isolateDependencies(): Plugin {
  const chunks = new Map<string, string>();
  return {
    name: 'isolate-dependencies',
    buildEnd() {
      const importsOf = (id: string): readonly string[] => this.getModuleInfo(id)?.importedIds ?? [];
      const isOurs = (id: string): boolean => this.getModuleInfo(id)?.isExternal === false;
      const isDependency = (id: string): boolean => !isOurs(id) && !id.startsWith('node:');
      const importers = [...this.getModuleIds()].filter((id) => importsOf(id).some(isDependency));
      const needed = new Set(importers);
      for (const id of needed) for (const imported of importsOf(id).filter(isOurs)) needed.add(imported);
      for (const id of needed) chunks.set(id, importers.includes(id) ? basename(id, '.ts') : 'shared');
    },
    outputOptions: (options) => ({
      ...options,
      manualChunks: (id) => chunks.get(id),
    }),
  };
}
