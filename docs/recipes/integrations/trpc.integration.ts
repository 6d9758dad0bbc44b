// A tRPC procedure that gets an instance, and whose answer holds only what its output class writes.
import { initTRPC, type inferRouterInputs, type inferRouterOutputs } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import { Field, OmitClass } from 'declared-fields';
import { DataClass, outputSchemaOf, schemaOf, type Plain } from 'declared-fields/serialize';
import assert from 'node:assert/strict';

@DataClass
class SignUp {
  @Field(String) email!: string;
  @Field(Date) born!: Date;
  @Field(String, { encode: false }) password!: string;
}
// `encode: false` is enough to hide the password. Omitting it also takes it out of the client's type.
class Profile extends OmitClass(SignUp, ['password']) {}

const t = initTRPC.create({
  // By itself tRPC sends only the first issue's message, with no path.
  errorFormatter: ({ shape, error: { cause } }) => ({
    ...shape,
    issues: cause && 'issues' in cause ? cause.issues : undefined,
  }),
});

const router = t.router({
  signUp: t.procedure
    .input(schemaOf(SignUp).typed<Plain<SignUp>>())
    .output(outputSchemaOf(Profile).typed<Profile>())
    .mutation(({ input }) => {
      assert.ok((input satisfies SignUp) instanceof SignUp);
      return { ...input, salt: 'x1' }; // as a database row would be
    }),
});

// What a client sends and gets.
type Input = inferRouterInputs<typeof router>['signUp'];
type Output = inferRouterOutputs<typeof router>['signUp'];

async function signUp(input: Input) {
  const req = new Request('http://localhost/trpc/signUp', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(input),
  });
  return (await fetchRequestHandler({ endpoint: '/trpc', router, req })).json();
}

const { result } = await signUp({ email: 'ada@example.com', born: '1815-12-10', password: 'hush' });
assert.deepEqual(result.data, {
  email: 'ada@example.com',
  born: '1815-12-10T00:00:00.000Z',
} satisfies Output);
// @ts-expect-error the answer's type has no password either
assert.equal((result.data as Output).password, undefined);

// @ts-expect-error a date travels as a string
const { error } = await signUp({ email: 'ada@example.com', born: true, password: 'hush' });
assert.deepEqual([error.data.code, error.issues[0].path], ['BAD_REQUEST', ['born']]);
