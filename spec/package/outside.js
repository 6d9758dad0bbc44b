import { execFileSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { write } from '../support/compile.js';

/** Mocha's workers share the tarball of the process that starts them, since some versions of npm rebuild dist/ when they pack. */
const shared = process.env.DECLARED_FIELDS_TARBALL;
const root = shared ? dirname(shared) : realpathSync(mkdtempSync(join(tmpdir(), 'declared-fields-')));
if (!shared) process.on('exit', () => rmSync(root, { recursive: true, force: true }));

/** Without npm's own variables, which would make a nested npm act for this repository. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/.test(name),
  ),
);

/** Runs a program and gives its output. A failure throws with all that it printed. */
export function run(program, args, cwd) {
  try {
    return execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' }).trim();
  } catch (error) {
    throw new Error(`${program} ${args.join(' ')} failed:\n${error.stdout}${error.stderr}`, { cause: error });
  }
}

function pack() {
  const printed = run('npm', ['pack', '--ignore-scripts', '--silent', '--pack-destination', root]);
  return join(root, printed.split('\n').at(-1));
}

export const tarball = (process.env.DECLARED_FIELDS_TARBALL ??= pack());

/** A project outside the repository, with these packages installed and these files in it. */
export function createProject(packages, files = {}) {
  const folder = mkdtempSync(join(root, 'project-'));
  for (const [name, text] of Object.entries({ 'package.json': '{ "private": true }', ...files }))
    write(join(folder, name), text);
  run('npm', ['install', '--prefer-offline', ...packages], folder);
  return { folder, node: (...args) => run(process.execPath, args, folder) };
}
