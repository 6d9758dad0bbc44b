/** Every way in which the TypeScript specs and examples are compiled. */
export const SETUPS = ['tsc', 'tsc7', 'esbuild', 'swc', 'babel'].flatMap((compiler) =>
  ['legacy', 'standard'].flatMap((protocol) =>
    [true, false].map((usesDefine) => ({
      name: `${compiler}-${protocol}-${usesDefine ? 'define' : 'assign'}`,
      compiler,
      protocol,
      usesDefine,
      emitsTypes: protocol === 'legacy' && compiler !== 'esbuild',
    })),
  ),
);

/** The setup that the running spec was compiled with. */
export const setup = SETUPS.find(({ name }) => name === process.env.SETUP);

/**
 * Files whose names hold one of these words use syntax that some setups cannot compile, and are left out there.
 * The compatibility table in docs/reference/compilers.md says the same.
 */
const NEEDS = {
  private: ({ protocol }) => protocol === 'standard',
  accessor: ({ protocol, compiler }) => protocol === 'standard' || !['babel', 'swc'].includes(compiler),
  computed: ({ protocol, compiler }) => protocol === 'standard' || compiler !== 'babel',
  emitted: ({ emitsTypes }) => emitsTypes,
};

export function canCompile(file, candidate) {
  return Object.entries(NEEDS).every(([word, holds]) => !file.includes(`.${word}.`) || holds(candidate));
}

/**
 * A file with `.integration.` in its name tries another package, which is slow to load and is no test of a compiler.
 * It runs only under what that package's users have: tsc or swc on a server, and esbuild as in tsx.
 */
const COMMON = ['tsc-legacy-define', 'swc-legacy-assign', 'esbuild-standard-define'];

export function isMeantFor(file, candidate) {
  return !file.includes('.integration.') || COMMON.includes(candidate.name);
}
