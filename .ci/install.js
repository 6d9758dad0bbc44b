// Installs the locked dependencies unless this very lock file is installed already. An argument names another folder.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

process.chdir(process.argv[2] ?? '.');

const stamp = 'node_modules/.installed-lock';
const lock = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== lock) {
  execSync('npm ci --include=dev --ignore-scripts --prefer-offline --loglevel=error', { stdio: 'inherit' });
  writeFileSync(stamp, lock);
}
