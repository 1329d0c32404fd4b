import path from 'node:path';

export const ROOT = path.resolve(__dirname, '..');

export function fromRoot(...parts: string[]): string {
  return path.join(ROOT, ...parts);
}
